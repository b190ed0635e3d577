<?xml version="1.0" encoding="UTF-8"?>
<scenario name="A carrier with no capacity">
  <recv request="INVITE"/>
  <send><![CDATA[
    SIP/2.0 503 Service Unavailable
    [last_Via:]
    [last_From:]
    [last_To:];tag=[call_number]
    [last_Call-ID:]
    [last_CSeq:]
    Content-Length: 0

  ]]></send>
  <recv request="ACK"/>
</scenario>
