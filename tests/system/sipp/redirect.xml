<?xml version="1.0" encoding="UTF-8"?>
<!-- One query: each row of the injection file is trunk group, calling, called, and the first contact's host. -->
<scenario name="redirect">
  <send retrans="500">
    <![CDATA[
      INVITE sip:[field0]#[field2]@[remote_ip]:[remote_port] SIP/2.0
      Via: SIP/2.0/[transport] [local_ip]:[local_port];branch=[branch]
      From: <sip:[field1]@[local_ip]:[local_port]>;tag=[call_number]
      To: <sip:[field0]#[field2]@[remote_ip]:[remote_port]>
      Call-ID: [call_id]
      CSeq: 1 INVITE
      Contact: <sip:[field1]@[local_ip]:[local_port]>
      Max-Forwards: 70
      Content-Type: application/sdp
      Content-Length: [len]

      v=0
      o=- 1 1 IN IP[local_ip_type] [local_ip]
      s=-
      c=IN IP[media_ip_type] [media_ip]
      t=0 0
      m=audio [media_port] RTP/AVP 0
    ]]>
  </send>
  <recv response="300">
    <action>
      <ereg regexp="@([^>;]+)" search_in="hdr" header="Contact:" check_it="true" assign_to="whole,host"/>
      <assignstr assign_to="pair" value="[$host] [field3]"/>
      <ereg regexp="^([^ ]+) \1$" search_in="var" variable="pair" check_it="true" assign_to="whole"/>
    </action>
  </recv>
  <send>
    <![CDATA[
      ACK sip:[field0]#[field2]@[remote_ip]:[remote_port] SIP/2.0
      [last_Via:]
      [last_From:]
      [last_To:]
      Call-ID: [call_id]
      CSeq: 1 ACK
      Max-Forwards: 70
      Content-Length: 0
    ]]>
  </send>
  <Reference variables="whole"/>
</scenario>
