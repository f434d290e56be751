<?xml version="1.0" encoding="utf-8"?>
<project xmlns="http://www.plcopen.org/xml/tc6_0201">
<fileHeader companyName="" productName="plcc tests" productVersion="1" creationDateTime="2026-01-01T00:00:00"/>
<types><pous>
<pou name="Last" pouType="function"><interface><returnType><INT/></returnType>
  <inOutVars><variable name="Table"><type><array><dimension lower="*" upper="*"/><baseType><INT/></baseType></array></type></variable></inOutVars></interface>
  <body><ST><xhtml xmlns="http://www.w3.org/1999/xhtml">Last := Table[UPPER_BOUND(Table, 1)];</xhtml></ST></body></pou>
<pou name="Next" pouType="function"><interface><returnType><INT/></returnType>
  <externalVars><variable name="Calls"><type><INT/></type></variable></externalVars></interface>
  <body><ST><xhtml xmlns="http://www.w3.org/1999/xhtml">Calls := Calls + 1; Next := Calls;</xhtml></ST></body></pou>
<pou name="Main" pouType="program"><interface><localVars>
  <variable name="Table"><type><array><dimension lower="1" upper="3"/><baseType><INT/></baseType></array></type></variable>
  <variable name="Final"><type><INT/></type></variable><variable name="Sum"><type><INT/></type></variable><variable name="Late"><type><INT/></type></variable>
  <variable name="Length"><type><INT/></type></variable><variable name="Text"><type><string/></type></variable><variable name="Old"><type><string/></type></variable>
</localVars></interface>
<body><FBD>
  <inVariable localId="1"><position x="10" y="10"/><expression>Table</expression></inVariable>
  <block localId="2" typeName="Last"><position x="100" y="10"/>
    <inputVariables></inputVariables>
    <inOutVariables><variable formalParameter="Table"><connectionPointIn><connection refLocalId="1"/></connectionPointIn></variable></inOutVariables>
    <outputVariables><variable formalParameter="OUT"><connectionPointOut/></variable></outputVariables></block>
  <outVariable localId="3"><position x="300" y="10"/><connectionPointIn><connection refLocalId="2" formalParameter="OUT"/></connectionPointIn><expression>Final</expression></outVariable>
  <inVariable localId="4"><position x="10" y="100"/><expression>Table[Next()]</expression></inVariable>
  <block localId="5" typeName="ADD"><position x="100" y="100"/>
    <inputVariables><variable formalParameter="IN1"><connectionPointIn><connection refLocalId="4"/></connectionPointIn></variable><variable formalParameter="IN2"><connectionPointIn><connection refLocalId="4"/></connectionPointIn></variable></inputVariables>
    <outputVariables><variable formalParameter="OUT"><connectionPointOut/></variable></outputVariables></block>
  <outVariable localId="6"><position x="300" y="100"/><connectionPointIn><connection refLocalId="5"/></connectionPointIn><expression>Sum</expression></outVariable>
  <inVariable localId="7"><position x="10" y="200"/><expression>Text</expression></inVariable>
  <block localId="8" typeName="Standard.LEN"><position x="100" y="200"/>
    <inputVariables><variable formalParameter="IN"><connectionPointIn><connection refLocalId="7"/></connectionPointIn></variable></inputVariables>
    <outputVariables><variable formalParameter="OUT"><connectionPointOut/></variable></outputVariables></block>
  <outVariable localId="9"><position x="300" y="200"/><connectionPointIn><connection refLocalId="8"/></connectionPointIn><expression>Length</expression></outVariable>
  <inVariable localId="10"><position x="10" y="300"/><expression>3</expression></inVariable>
  <inVariable localId="11"><position x="10" y="320"/><expression>4</expression></inVariable>
  <block localId="12" typeName="ADD" executionOrderId="2"><position x="100" y="300"/>
    <inputVariables><variable formalParameter="IN1"><connectionPointIn><connection refLocalId="10"/></connectionPointIn></variable><variable formalParameter="IN2"><connectionPointIn><connection refLocalId="11"/></connectionPointIn></variable></inputVariables>
    <outputVariables><variable formalParameter="OUT"><connectionPointOut/></variable></outputVariables></block>
  <outVariable localId="13" executionOrderId="1"><position x="300" y="300"/><connectionPointIn><connection refLocalId="12"/></connectionPointIn><expression>Late</expression></outVariable>
  <inVariable localId="14"><position x="10" y="400"/><expression>Text</expression></inVariable>
  <inVariable localId="15"><position x="10" y="420"/><expression>'!'</expression></inVariable>
  <block localId="16" typeName="CONCAT" executionOrderId="4"><position x="100" y="400"/>
    <inputVariables><variable formalParameter="IN1"><connectionPointIn><connection refLocalId="14"/></connectionPointIn></variable><variable formalParameter="IN2"><connectionPointIn><connection refLocalId="15"/></connectionPointIn></variable></inputVariables>
    <outputVariables><variable formalParameter="OUT"><connectionPointOut/></variable></outputVariables></block>
  <outVariable localId="17" executionOrderId="3"><position x="300" y="400"/><connectionPointIn><connection refLocalId="16"/></connectionPointIn><expression>Old</expression></outVariable>
</FBD></body></pou>
</pous></types>
</project>
