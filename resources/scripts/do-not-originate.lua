-- Blocks calls from numbers that never place any, since those are spoofed.
-- Parameter: the prefix list that holds them; by default DNO.

on_failure = "reject"

function query(call)
    local prefix = slcr.listed(call.parameter or "DNO", call.calling)
    if prefix then
        slcr.log("blocked a call from", call.calling, "on trunk group", call.trunk_group)
        call:reject(21)
    end
end
