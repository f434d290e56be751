<?xml version="1.0" encoding="utf-8"?>
<project xmlns="http://www.plcopen.org/xml/tc6_0200">
<fileHeader companyName="" productName="CODESYS" productVersion="1" creationDateTime="2026-01-01T00:00:00"/>
<types><pous>
<pou name="Wash" pouType="program">
<interface><localVars>
  <variable name="Go"><type><BOOL/></type></variable>
  <variable name="Full"><type><BOOL/></type></variable>
  <variable name="Rests"><type><INT/></type></variable>
  <variable name="Pours"><type><INT/></type></variable>
  <variable name="Finals"><type><INT/></type></variable>
  <variable name="Longest"><type><TIME/></type></variable>
</localVars></interface>
<actions>
  <action name="Resting"><body><ST><xhtml xmlns="http://www.w3.org/1999/xhtml">Rests := Rests + 1;</xhtml></ST></body></action>
  <action name="Pour"><body><ST><xhtml xmlns="http://www.w3.org/1999/xhtml">Pours := Pours + 1; Longest := _Pour.t; IF NOT _Pour.x THEN Finals := Finals + 1; END_IF</xhtml></ST></body></action>
  <action name="Add"><body><ST><xhtml xmlns="http://www.w3.org/1999/xhtml">Rests := Rests + 100;</xhtml></ST></body></action>
</actions>
<body><SFC>
  <step localId="0" name="Rest" initialStep="true"><position x="0" y="0"/>
    <addData><data name="http://www.3s-software.com/plcopenxml/sfc/element" handleUnknown="implementation"><attributes>
      <attribute guid="700a583f-b4d4-43e4-8c14-629c7cd3bec8">Resting</attribute></attributes></data></addData></step>
  <transition localId="1"><position x="0" y="0"/><connectionPointIn><connection refLocalId="0"/></connectionPointIn>
    <condition><inline name=""><ST><xhtml xmlns="http://www.w3.org/1999/xhtml">Go</xhtml></ST></inline></condition></transition>
  <step localId="2" name="Fill"><position x="0" y="0"/><connectionPointIn><connection refLocalId="1"/></connectionPointIn>
    <addData><data name="http://www.3s-software.com/plcopenxml/sfc/element" handleUnknown="implementation"><attributes>
      <attribute guid="cacf1a68-236e-47c2-b7b1-1cf9199718cb">T#30ms</attribute>
      <attribute guid="b693554c-1b01-4a8d-afde-9e3a46f7465d">T#50ms</attribute></attributes></data></addData></step>
  <actionBlock localId="3"><position x="0" y="0"/><connectionPointIn><connection refLocalId="2"/></connectionPointIn>
    <action localId="4" qualifier="N"><reference name="Pour"/></action></actionBlock>
  <transition localId="5"><position x="0" y="0"/><connectionPointIn><connection refLocalId="2"/></connectionPointIn>
    <condition><inline name=""><ST><xhtml xmlns="http://www.w3.org/1999/xhtml">Full</xhtml></ST></inline></condition></transition>
  <step localId="6" name="Drain"><position x="0" y="0"/><connectionPointIn><connection refLocalId="5"/></connectionPointIn></step>
  <actionBlock localId="7"><position x="0" y="0"/><connectionPointIn><connection refLocalId="6"/></connectionPointIn>
    <action localId="8" qualifier="P"><reference name="Add"/></action></actionBlock>
  <transition localId="9"><position x="0" y="0"/><connectionPointIn><connection refLocalId="6"/></connectionPointIn>
    <condition><inline name=""><ST><xhtml xmlns="http://www.w3.org/1999/xhtml">NOT Full</xhtml></ST></inline></condition></transition>
  <jumpStep localId="10" targetName="Rest"><position x="0" y="0"/><connectionPointIn><connection refLocalId="9"/></connectionPointIn></jumpStep>
</SFC></body>
<addData><data name="http://www.3s-software.com/plcopenxml/sfcsettings" handleUnknown="implementation"><SFCSettings><Flags>
  <Init Declare="true" Use="true"/>
  <Reset Declare="true" Use="true"/>
  <Pause Declare="true" Use="true"/>
  <Trans Declare="true" Use="true"/>
  <Tip Declare="true" Use="true"/>
  <TipMode Declare="true" Use="true"/>
  <EnableLimit Declare="true" Use="true"/>
  <Error Declare="true" Use="true"/>
  <QuitError Declare="true" Use="true"/>
  <CurrentStep Declare="true" Use="true"/>
  <ErrorStep Declare="true" Use="true"/>
  <ErrorPOU Declare="true" Use="true"/>
</Flags></SFCSettings></data></addData>
</pou>
<pou name="Points" pouType="program">
<interface><localVars>
  <variable name="Double" address="%MD1"><type><DWORD/></type></variable>
  <variable name="Low" address="%MW2"><type><WORD/></type></variable>
  <variable name="High" address="%MW3"><type><WORD/></type></variable>
  <variable name="Second" address="%MB5"><type><BYTE/></type></variable>
  <variable name="Top" address="%MX7.7"><type><BOOL/></type></variable>
  <variable name="Ninth" address="%MX5.0"><type><BOOL/></type></variable>
  <variable name="Buttons" address="%IW1"><type><WORD/></type></variable>
  <variable name="Start" address="%IX3.1"><type><BOOL/></type></variable>
  <variable name="Lamps" address="%QB0"><type><BYTE/></type></variable>
  <variable name="Lamp" address="%QX0.2"><type><BOOL/></type></variable>
</localVars></interface>
<body><ST><xhtml xmlns="http://www.w3.org/1999/xhtml">Lamp := Start;</xhtml></ST></body>
</pou>
</pous></types>
</project>
