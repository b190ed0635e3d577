-- Uses each hook, call field and building block, and shows what it got in the reply's headers.
on_failure = "reject"

local function show(call, name, ...)
    local texts = table.pack(...)
    for index = 1, texts.n do texts[index] = tostring(texts[index]) end
    call:add_header("X-" .. name, table.concat(texts, " "))
end

function query(call)
    call.state.tier = call.tier or "none"
    local prefix, value = slcr.listed("TOLL_FREE", call.called)
    if prefix then call.called = value end
    if slcr.listed("BARRED", call.calling) then call:reject() end
    if call.parameter == "vacant" then call:reject(1) end
    if call.parameter == "fail" then error("as asked") end
    if call.parameter == "move" then call.trunk_group = "3001" end
    if call.parameter == "rewrite" then
        call.calling, call.lrn, call.tier = "2125550100", "9075550000", "BRZE"
    end
end

function route(call, carriers)
    show(call, "Numbers", call.called, call.calling, call.lrn)
    show(call, "Ids", call.trunk_group, call.customer, call.tier, call.jurisdiction)
    show(call, "Query", call.source, call.headers["user-agent"], call.parameter, type(call.time), call.state.tier)
    local listed, costs = slcr.tier("GLDE", "2145550123")
    show(call, "Tier", table.concat(listed, ","), costs[listed[1]])
    show(call, "Lookups", slcr.jurisdiction("3035550100", "7195550100"), slcr.lrn("3035550200"), slcr.lrn("3035550100"))
    show(call, "Carrier", slcr.rate("NORTH", "+442079460123"), slcr.rate("SUM"), slcr.quality("PRA", "9075550100").quality)
    local live = slcr.quality("NORTH", "+442079460123")
    show(call, "Live", live.asr, live.pdd, live.acd, live.tcd, live.acc, live.tcc)
    show(call, "Listed", slcr.listed("TOLL_FREE", "8005550100"))
    show(call, "Count", slcr.count("calls", 3600), slcr.count("calls", 3600, 2), slcr.count("calls", 3600, 0))
    show(call, "Library", slcr.call("library", "double", 21), utf8.len("é"), math.floor(2.5), ("a"):rep(2), io, os)
    slcr.log("routing", call.called)
    slcr.start("library", "announce", "routed")
    return {carriers[#carriers], table.unpack(carriers, 1, #carriers - 2)}
end
