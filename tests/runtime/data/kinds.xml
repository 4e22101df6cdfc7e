<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented firm's strategy, with the kinds of value that the examples lack. -->
<Strategies xmlns="http://www.fixprotocol.org/FIXatdl-1-1/Core"
            xmlns:lay="http://www.fixprotocol.org/FIXatdl-1-1/Layout"
            xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
            strategyIdentifierTag="847">
  <Strategy name="Kinds" wireValue="K" version="1">
    <Parameter name="Count" xsi:type="Int_t" fixTag="7001" minValue="-5" maxValue="5"/>
    <Parameter name="Level" xsi:type="Price_t" fixTag="7002" maxValue="0.3"/>
    <Parameter name="Share" xsi:type="Percentage_t" fixTag="7003" minValue="0.01" maxValue="0.4" multiplyBy100="true" precision="1"/>
    <Parameter name="UtcTime" xsi:type="UTCTimeOnly_t" fixTag="7004"/>
    <Parameter name="ZonedTime" xsi:type="TZTimeOnly_t" fixTag="7005"/>
    <Parameter name="ZonedStamp" xsi:type="TZTimestamp_t" fixTag="7006"/>
    <Parameter name="Day" xsi:type="LocalMktDate_t" fixTag="7007"/>
    <Parameter name="Cash" xsi:type="Currency_t" fixTag="7008"/>
    <Parameter name="Note" xsi:type="String_t" fixTag="7009" minLength="2" maxLength="5"/>
    <Parameter name="Words" xsi:type="MultipleStringValue_t" fixTag="7010"/>
    <Parameter name="Flag" xsi:type="Boolean_t" fixTag="7011"/>
    <Parameter name="Pace" xsi:type="String_t" fixTag="7012">
      <EnumPair enumID="High" wireValue="H"/>
    </Parameter>
    <Parameter name="Skip" xsi:type="MultipleCharValue_t" fixTag="7013" invertOnWire="true">
      <EnumPair enumID="Open" wireValue="O"/>
      <EnumPair enumID="Close" wireValue="C"/>
    </Parameter>
    <Parameter name="Desk" xsi:type="String_t" fixTag="7014" constValue="A1"/>
    <lay:StrategyLayout>
      <lay:StrategyPanel>
        <lay:Control ID="c_Pace" xsi:type="lay:EditableDropDownList_t" parameterRef="Pace">
          <lay:ListItem enumID="High" uiRep="Fast"/>
        </lay:Control>
      </lay:StrategyPanel>
    </lay:StrategyLayout>
  </Strategy>
</Strategies>
