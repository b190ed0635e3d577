function double(number) return 2 * number end

function announce(call, text) slcr.alarm(text, call.called) end

function busy(call, carriers) return {carriers[#carriers]} end
