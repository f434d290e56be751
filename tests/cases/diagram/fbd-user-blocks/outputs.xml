<project xmlns="http://www.plcopen.org/xml/tc6_0201">
  <types>
    <dataTypes/>
    <pous>
      <pou name="Choose" pouType="functionBlock">
        <interface>
          <outputVars>
            <variable name="Slot"><type><INT/></type></variable>
            <variable name="Amount"><type><INT/></type></variable>
          </outputVars>
        </interface>
        <body><ST>Slot := 2; Amount := 7;</ST></body>
      </pou>
      <pou name="Filing" pouType="program">
        <interface>
          <localVars>
            <variable name="Chooser"><type><derived name="Choose"/></type></variable>
            <variable name="Slot"><type><INT/></type></variable>
            <variable name="Bins"><type><array><dimension lower="0" upper="2"/><baseType><INT/></baseType></array></type></variable>
          </localVars>
        </interface>
        <body>
          <FBD>
            <block localId="1" typeName="Choose" instanceName="Chooser">
              <position x="20" y="20"/>
              <inputVariables/>
              <inOutVariables/>
              <outputVariables>
                <variable formalParameter="Slot"><connectionPointOut/></variable>
                <variable formalParameter="Amount"><connectionPointOut/></variable>
              </outputVariables>
            </block>
            <outVariable localId="2">
              <position x="200" y="40"/>
              <connectionPointIn><connection refLocalId="1" formalParameter="Slot"/></connectionPointIn>
              <expression>Slot</expression>
            </outVariable>
            <outVariable localId="3">
              <position x="200" y="70"/>
              <connectionPointIn><connection refLocalId="1" formalParameter="Amount"/></connectionPointIn>
              <expression>Bins[Slot]</expression>
            </outVariable>
          </FBD>
        </body>
      </pou>
    </pous>
  </types>
</project>
