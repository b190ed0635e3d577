-- Sends a call for a toll-free number to the number that stands behind it. Other calls go on as dialled.
-- Parameter: the prefix list whose entries give those numbers as their values; by default TOLL_FREE.

function query(call)
    local _, number = slcr.listed(call.parameter or "TOLL_FREE", call.called)
    if number then
        call:add_header("Diversion", "<tel:+" .. call.called .. ">;reason=unconditional")
        call.called = number
    end
end
