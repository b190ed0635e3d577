-- Holds each customer to a number of calls a second, over all of its trunk groups.
-- A trunk group with no customer counts as one of its own.
-- Parameter: the number of calls; by default 10.

on_failure = "reject"

local CONGESTION = 42

function query(call)
    local limit = tonumber(call.parameter or 10) or error("the parameter must be a number of calls")
    local counter = "rate of " .. (call.customer or "trunk group " .. (call.trunk_group or "none"))
    -- Refused calls are not counted, so a customer that sends too many still gets its share.
    if slcr.count(counter, 1, 0) >= limit then
        call:reject(CONGESTION)
    else
        slcr.count(counter, 1)
    end
end
