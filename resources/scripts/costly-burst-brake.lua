-- Stops a burst of calls to costly destinations, which is how toll fraud looks.
-- The prefix list COSTLY holds the destinations.
-- Parameter: how many such calls a trunk group may make in ten minutes; by default 20.

on_failure = "reject"

local WINDOW = 600

function query(call)
    local prefix = slcr.listed("COSTLY", call.called)
    if not prefix then
        return
    end
    local limit = tonumber(call.parameter or 20) or error("the parameter must be a number of calls")
    local trunk_group = call.trunk_group or "none"
    -- Refused calls count too, so the brake holds for as long as the burst goes on.
    if slcr.count("costly calls of " .. trunk_group, WINDOW) > limit then
        slcr.alarm("trunk group", trunk_group, "is stopped from calling costly destinations, such as +" .. prefix)
        call:reject(21)
    end
end
