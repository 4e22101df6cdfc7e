<?xml version="1.0" encoding="UTF-8"?>
<!-- Larkspur Securities is an invented firm. Its equity algorithms travel in custom tags. -->
<Strategies xmlns="http://www.fixprotocol.org/FIXatdl-1-1/Core"
            xmlns:val="http://www.fixprotocol.org/FIXatdl-1-1/Validation"
            xmlns:lay="http://www.fixprotocol.org/FIXatdl-1-1/Layout"
            xmlns:flow="http://www.fixprotocol.org/FIXatdl-1-1/Flow"
            xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
            strategyIdentifierTag="7100" versionIdentifierTag="7101" draftFlagIdentifierTag="7102"
            changeStrategyOnCxlRpl="true">
  <Description>Larkspur Securities: algorithms for North American equities.</Description>

  <val:Edit id="EndsAfterStart" logicOperator="OR">
    <val:Edit field="StartTime" operator="NX"/>
    <val:Edit field="EndTime" operator="NX"/>
    <val:Edit field="EndTime" operator="GT" field2="StartTime"/>
  </val:Edit>

  <Strategy name="VWAP" uiRep="VWAP" wireValue="VWAP" version="3" fixMsgType="D" providerID="Larkspur">
    <Description>Follows the day's expected volume between a start and an end time.</Description>
    <Regions>
      <Region name="TheAmericas" inclusion="Include">
        <Country CountryCode="US" inclusion="Include"/>
        <Country CountryCode="CA" inclusion="Include"/>
      </Region>
    </Regions>
    <SecurityTypes>
      <SecurityType name="CS" inclusion="Include"/>
    </SecurityTypes>
    <Parameter name="StartTime" xsi:type="UTCTimestamp_t" fixTag="7110" mutableOnCxlRpl="false">
      <Description>When to begin. Without it, the order starts on arrival.</Description>
    </Parameter>
    <Parameter name="EndTime" xsi:type="UTCTimestamp_t" fixTag="7111" use="required"
               maxValue="16:00:00" localMktTz="America/New_York"/>
    <Parameter name="Style" xsi:type="Char_t" fixTag="7112" use="required">
      <EnumPair enumID="e_Passive" wireValue="P"/>
      <EnumPair enumID="e_Neutral" wireValue="N"/>
      <EnumPair enumID="e_Aggressive" wireValue="A"/>
    </Parameter>
    <Parameter name="MaxPctVolume" xsi:type="Percentage_t" fixTag="7113" minValue="0.01" maxValue="0.5">
      <Description>The largest share of the market's volume to take.</Description>
    </Parameter>
    <Parameter name="WouldPrice" xsi:type="Price_t" fixTag="7114" precision="2">
      <Description>Finish at once if the market reaches this price.</Description>
    </Parameter>
    <Parameter name="JoinClose" xsi:type="Boolean_t" fixTag="7115"/>
    <lay:StrategyLayout>
      <lay:StrategyPanel orientation="VERTICAL" collapsible="false">
        <lay:StrategyPanel orientation="HORIZONTAL" collapsible="false">
          <lay:StrategyPanel title="Schedule" orientation="VERTICAL" collapsible="false">
            <lay:Control ID="c_StartNow" xsi:type="lay:CheckBox_t" label="Start on arrival" initValue="true"/>
            <lay:Control ID="c_StartTime" xsi:type="lay:Clock_t" label="Start" parameterRef="StartTime"
                         initValue="09:30:00" initValueMode="1" localMktTz="America/New_York">
              <flow:StateRule enabled="false" value="{NULL}">
                <val:Edit field="c_StartNow" operator="EQ" value="true"/>
              </flow:StateRule>
            </lay:Control>
            <lay:Control ID="c_EndTime" xsi:type="lay:Clock_t" label="End" parameterRef="EndTime"
                         initValue="16:00:00" localMktTz="America/New_York"/>
            <lay:Control ID="c_JoinClose" xsi:type="lay:CheckBox_t" label="Join the closing auction" parameterRef="JoinClose"/>
          </lay:StrategyPanel>
          <lay:StrategyPanel title="Execution" orientation="VERTICAL" collapsible="false">
            <lay:Control ID="c_Style" xsi:type="lay:DropDownList_t" label="Style" parameterRef="Style" initValue="e_Neutral">
              <lay:ListItem enumID="e_Passive" uiRep="Passive"/>
              <lay:ListItem enumID="e_Neutral" uiRep="Neutral"/>
              <lay:ListItem enumID="e_Aggressive" uiRep="Aggressive"/>
            </lay:Control>
            <lay:Control ID="c_MaxPctVolume" xsi:type="lay:SingleSpinner_t" label="Volume cap" parameterRef="MaxPctVolume" increment="5"/>
            <lay:Control ID="c_WouldPrice" xsi:type="lay:SingleSpinner_t" label="Would price" parameterRef="WouldPrice" increment="0.01">
              <flow:StateRule enabled="false" value="{NULL}">
                <val:Edit field="c_Style" operator="EQ" value="e_Passive"/>
              </flow:StateRule>
            </lay:Control>
          </lay:StrategyPanel>
        </lay:StrategyPanel>
      </lay:StrategyPanel>
    </lay:StrategyLayout>
    <val:StrategyEdit errorMessage="The end must be after the start.">
      <val:EditRef id="EndsAfterStart"/>
    </val:StrategyEdit>
    <val:StrategyEdit errorMessage="An aggressive order needs a volume cap.">
      <val:Edit logicOperator="OR">
        <val:Edit field="Style" operator="NE" value="A"/>
        <val:Edit field="MaxPctVolume" operator="EX"/>
      </val:Edit>
    </val:StrategyEdit>
    <val:StrategyEdit errorMessage="A passive order takes no would price.">
      <val:Edit logicOperator="OR">
        <val:Edit field="Style" operator="NE" value="P"/>
        <val:Edit field="WouldPrice" operator="NX"/>
      </val:Edit>
    </val:StrategyEdit>
  </Strategy>

  <Strategy name="POV" uiRep="Percent of volume" wireValue="POV" version="2" fixMsgType="D" providerID="Larkspur">
    <Description>Trades a steady share of the market's volume until it is filled.</Description>
    <Parameter name="TargetRate" xsi:type="Percentage_t" fixTag="7120" use="required"
               minValue="0.01" maxValue="0.4" multiplyBy100="true" precision="1"/>
    <Parameter name="StartTime" xsi:type="UTCTimestamp_t" fixTag="7110" mutableOnCxlRpl="false"/>
    <Parameter name="EndTime" xsi:type="UTCTimestamp_t" fixTag="7111" revertOnCxlRpl="true"/>
    <Parameter name="Venues" xsi:type="MultipleCharValue_t" fixTag="7121">
      <Description>Where to trade. Without it, Larkspur chooses.</Description>
      <EnumPair enumID="e_Lit" wireValue="L"/>
      <EnumPair enumID="e_Dark" wireValue="D"/>
      <EnumPair enumID="e_Auctions" wireValue="A"/>
    </Parameter>
    <Parameter name="MinDarkFill" xsi:type="Qty_t" fixTag="7122" minValue="100" precision="0"/>
    <lay:StrategyLayout>
      <lay:StrategyPanel orientation="VERTICAL" collapsible="false">
        <lay:StrategyPanel title="Pace" orientation="VERTICAL" collapsible="false">
          <lay:Control ID="c_TargetRate" xsi:type="lay:SingleSpinner_t" label="Target rate" parameterRef="TargetRate" initValue="10" increment="0.5"/>
          <lay:Control ID="c_StartTime" xsi:type="lay:Clock_t" label="Start" parameterRef="StartTime" localMktTz="America/New_York"/>
          <lay:Control ID="c_EndTime" xsi:type="lay:Clock_t" label="End" parameterRef="EndTime" localMktTz="America/New_York"/>
        </lay:StrategyPanel>
        <lay:StrategyPanel title="Routing" orientation="VERTICAL" collapsible="true">
          <lay:Control ID="c_Venues" xsi:type="lay:CheckBoxList_t" label="Venues" parameterRef="Venues" orientation="HORIZONTAL">
            <lay:ListItem enumID="e_Lit" uiRep="Lit"/>
            <lay:ListItem enumID="e_Dark" uiRep="Dark"/>
            <lay:ListItem enumID="e_Auctions" uiRep="Auctions"/>
          </lay:Control>
          <lay:Control ID="c_MinDarkFill" xsi:type="lay:SingleSpinner_t" label="Smallest dark fill" parameterRef="MinDarkFill" increment="100"/>
        </lay:StrategyPanel>
      </lay:StrategyPanel>
    </lay:StrategyLayout>
    <val:StrategyEdit errorMessage="The end must be after the start.">
      <val:EditRef id="EndsAfterStart"/>
    </val:StrategyEdit>
  </Strategy>

  <Strategy name="Iceberg" uiRep="Iceberg" wireValue="ICE" version="1" fixMsgType="D" providerID="Larkspur">
    <Description>Rests at the limit price and shows a little at a time.</Description>
    <Parameter name="HandlInst" xsi:type="Char_t" fixTag="21" definedByFIX="true" constValue="1"/>
    <Parameter name="DisplayQty" xsi:type="Qty_t" fixTag="111" definedByFIX="true" use="required" minValue="100"/>
    <Parameter name="Jitter" xsi:type="Percentage_t" fixTag="7130" maxValue="0.5">
      <Description>How far each slice may differ from the display size.</Description>
    </Parameter>
    <lay:StrategyLayout>
      <lay:StrategyPanel orientation="VERTICAL" collapsible="false">
        <lay:Control ID="c_DisplayQty" xsi:type="lay:SingleSpinner_t" label="Display size" parameterRef="DisplayQty" initValue="100" incrementPolicy="LotSize" increment="100"/>
        <lay:Control ID="c_Jitter" xsi:type="lay:SingleSpinner_t" label="Jitter" parameterRef="Jitter" increment="5"/>
      </lay:StrategyPanel>
    </lay:StrategyLayout>
    <val:StrategyEdit errorMessage="An iceberg must be a limit order.">
      <val:Edit field="FIX_OrdType" operator="EQ" value="2"/>
    </val:StrategyEdit>
    <val:StrategyEdit errorMessage="The display size must be below the order quantity.">
      <val:Edit field="DisplayQty" operator="LT" field2="FIX_OrderQty"/>
    </val:StrategyEdit>
  </Strategy>
</Strategies>
