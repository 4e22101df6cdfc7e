<?xml version="1.0" encoding="UTF-8"?>
<!-- Tessellate Trading is an invented firm. Its one algorithm has every knob. -->
<Strategies xmlns="http://www.fixprotocol.org/FIXatdl-1-1/Core"
            xmlns:val="http://www.fixprotocol.org/FIXatdl-1-1/Validation"
            xmlns:lay="http://www.fixprotocol.org/FIXatdl-1-1/Layout"
            xmlns:flow="http://www.fixprotocol.org/FIXatdl-1-1/Flow"
            xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
            strategyIdentifierTag="9400">
  <Strategy name="Adaptive" uiRep="Adaptive" wireValue="ADPT" version="1" fixMsgType="D" providerID="Tessellate">
    <Description>Seeks liquidity in lit and dark markets, faster as the price improves on its benchmark.</Description>
    <Regions>
      <Region name="AsiaPacificJapan" inclusion="Include">
        <Country CountryCode="JP" inclusion="Include"/>
      </Region>
    </Regions>
    <Parameter name="StartTime" xsi:type="UTCTimestamp_t" fixTag="9401" mutableOnCxlRpl="false"/>
    <Parameter name="EndTime" xsi:type="UTCTimestamp_t" fixTag="9402" use="required" maxValue="15:30:00" localMktTz="Asia/Tokyo"/>
    <Parameter name="JoinOpen" xsi:type="Boolean_t" fixTag="9403"/>
    <Parameter name="JoinClose" xsi:type="Boolean_t" fixTag="9404"/>
    <Parameter name="MustComplete" xsi:type="Boolean_t" fixTag="9405"/>
    <Parameter name="Urgency" xsi:type="Int_t" fixTag="9406" use="required">
      <EnumPair enumID="e_Patient" wireValue="1"/>
      <EnumPair enumID="e_Steady" wireValue="2"/>
      <EnumPair enumID="e_Brisk" wireValue="3"/>
      <EnumPair enumID="e_Urgent" wireValue="4"/>
    </Parameter>
    <Parameter name="Benchmark" xsi:type="Char_t" fixTag="9407" use="required">
      <EnumPair enumID="e_Arrival" wireValue="A"/>
      <EnumPair enumID="e_Open" wireValue="O"/>
      <EnumPair enumID="e_Close" wireValue="C"/>
      <EnumPair enumID="e_Custom" wireValue="X"/>
    </Parameter>
    <Parameter name="BenchmarkPrice" xsi:type="Price_t" fixTag="9408" precision="1"/>
    <Parameter name="MinRate" xsi:type="Percentage_t" fixTag="9409" maxValue="0.3"/>
    <Parameter name="MaxRate" xsi:type="Percentage_t" fixTag="9410" minValue="0.01" maxValue="0.6"/>
    <Parameter name="Liquidity" xsi:type="Char_t" fixTag="9411">
      <EnumPair enumID="e_All" wireValue="A"/>
      <EnumPair enumID="e_LitOnly" wireValue="L"/>
      <EnumPair enumID="e_DarkOnly" wireValue="D"/>
    </Parameter>
    <Parameter name="Pools" xsi:type="MultipleStringValue_t" fixTag="9412">
      <EnumPair enumID="e_House" wireValue="HSE"/>
      <EnumPair enumID="e_Midpoint" wireValue="MID"/>
      <EnumPair enumID="e_Blocks" wireValue="BLK"/>
    </Parameter>
    <Parameter name="MinDarkFill" xsi:type="Int_t" fixTag="9413" minValue="100"/>
    <Parameter name="Peg" xsi:type="Char_t" fixTag="9414">
      <EnumPair enumID="e_Near" wireValue="N"/>
      <EnumPair enumID="e_Mid" wireValue="M"/>
      <EnumPair enumID="e_Far" wireValue="F"/>
    </Parameter>
    <Parameter name="PegTicks" xsi:type="Int_t" fixTag="9415" minValue="-5" maxValue="5"/>
    <Parameter name="DisplayQty" xsi:type="Int_t" fixTag="9416" minValue="100"/>
    <Parameter name="MinSlice" xsi:type="Int_t" fixTag="9417" minValue="100"/>
    <Parameter name="MaxSlice" xsi:type="Int_t" fixTag="9418" minValue="100"/>
    <Parameter name="PauseSeconds" xsi:type="Int_t" fixTag="9419" minValue="0" maxValue="600"/>
    <Parameter name="Randomise" xsi:type="Boolean_t" fixTag="9420"/>
    <Parameter name="WouldPrice" xsi:type="Price_t" fixTag="9421" precision="1"/>
    <Parameter name="WouldQty" xsi:type="Int_t" fixTag="9422" minValue="100"/>
    <Parameter name="WouldStyle" xsi:type="Char_t" fixTag="9423">
      <EnumPair enumID="e_Post" wireValue="P"/>
      <EnumPair enumID="e_Take" wireValue="T"/>
    </Parameter>
    <Parameter name="Desk" xsi:type="String_t" fixTag="9424" maxLength="8"/>
    <Parameter name="Note" xsi:type="String_t" fixTag="9425" maxLength="40"/>
    <lay:StrategyLayout>
      <lay:StrategyPanel orientation="VERTICAL" collapsible="false">
        <lay:StrategyPanel orientation="HORIZONTAL" collapsible="false">
          <lay:StrategyPanel title="Schedule" orientation="VERTICAL" collapsible="false">
            <lay:Control ID="c_StartTime" xsi:type="lay:Clock_t" label="Start" parameterRef="StartTime" localMktTz="Asia/Tokyo"/>
            <lay:Control ID="c_EndTime" xsi:type="lay:Clock_t" label="End" parameterRef="EndTime" initValue="15:30:00" localMktTz="Asia/Tokyo"/>
            <lay:Control ID="c_JoinOpen" xsi:type="lay:CheckBox_t" label="Join the open" parameterRef="JoinOpen"/>
            <lay:Control ID="c_JoinClose" xsi:type="lay:CheckBox_t" label="Join the close" parameterRef="JoinClose"/>
            <lay:Control ID="c_MustComplete" xsi:type="lay:CheckBox_t" label="Must complete" parameterRef="MustComplete"/>
          </lay:StrategyPanel>
          <lay:StrategyPanel title="Pace" orientation="VERTICAL" collapsible="false">
            <lay:Control ID="c_Urgency" xsi:type="lay:Slider_t" label="Urgency" parameterRef="Urgency" initValue="e_Steady">
              <lay:ListItem enumID="e_Patient" uiRep="Patient"/>
              <lay:ListItem enumID="e_Steady" uiRep="Steady"/>
              <lay:ListItem enumID="e_Brisk" uiRep="Brisk"/>
              <lay:ListItem enumID="e_Urgent" uiRep="Urgent"/>
            </lay:Control>
            <lay:Control ID="c_Benchmark" xsi:type="lay:DropDownList_t" label="Benchmark" parameterRef="Benchmark" initValue="e_Arrival">
              <lay:ListItem enumID="e_Arrival" uiRep="Arrival"/>
              <lay:ListItem enumID="e_Open" uiRep="Open"/>
              <lay:ListItem enumID="e_Close" uiRep="Close"/>
              <lay:ListItem enumID="e_Custom" uiRep="Custom"/>
            </lay:Control>
            <lay:Control ID="c_BenchmarkPrice" xsi:type="lay:TextField_t" label="Benchmark price" parameterRef="BenchmarkPrice">
              <flow:StateRule enabled="false" value="{NULL}">
                <val:Edit field="c_Benchmark" operator="NE" value="e_Custom"/>
              </flow:StateRule>
            </lay:Control>
            <lay:Control ID="c_MinRate" xsi:type="lay:SingleSpinner_t" label="Least rate" parameterRef="MinRate"/>
            <lay:Control ID="c_MaxRate" xsi:type="lay:SingleSpinner_t" label="Greatest rate" parameterRef="MaxRate" initValue="25" increment="5"/>
          </lay:StrategyPanel>
        </lay:StrategyPanel>
        <lay:StrategyPanel orientation="HORIZONTAL" collapsible="false">
          <lay:StrategyPanel title="Liquidity" orientation="VERTICAL" collapsible="false">
            <lay:Control ID="c_Liquidity" xsi:type="lay:RadioButtonList_t" label="Liquidity" parameterRef="Liquidity" initValue="e_All" orientation="HORIZONTAL">
              <lay:ListItem enumID="e_All" uiRep="All"/>
              <lay:ListItem enumID="e_LitOnly" uiRep="Lit only"/>
              <lay:ListItem enumID="e_DarkOnly" uiRep="Dark only"/>
            </lay:Control>
            <lay:Control ID="c_Pools" xsi:type="lay:CheckBoxList_t" label="Dark pools" parameterRef="Pools" orientation="HORIZONTAL">
              <flow:StateRule enabled="false" value="{NULL}">
                <val:Edit field="c_Liquidity" operator="EQ" value="e_LitOnly"/>
              </flow:StateRule>
              <lay:ListItem enumID="e_House" uiRep="House"/>
              <lay:ListItem enumID="e_Midpoint" uiRep="Midpoint"/>
              <lay:ListItem enumID="e_Blocks" uiRep="Blocks"/>
            </lay:Control>
            <lay:Control ID="c_MinDarkFill" xsi:type="lay:SingleSpinner_t" label="Smallest dark fill" parameterRef="MinDarkFill" increment="100">
              <flow:StateRule enabled="false" value="{NULL}">
                <val:Edit field="c_Liquidity" operator="EQ" value="e_LitOnly"/>
              </flow:StateRule>
            </lay:Control>
            <lay:Control ID="c_Peg" xsi:type="lay:DropDownList_t" label="Peg" parameterRef="Peg">
              <lay:ListItem enumID="e_Near" uiRep="Near"/>
              <lay:ListItem enumID="e_Mid" uiRep="Mid"/>
              <lay:ListItem enumID="e_Far" uiRep="Far"/>
            </lay:Control>
            <lay:Control ID="c_PegTicks" xsi:type="lay:SingleSpinner_t" label="Peg offset (ticks)" parameterRef="PegTicks">
              <flow:StateRule enabled="false" value="{NULL}">
                <val:Edit field="c_Peg" operator="NX"/>
              </flow:StateRule>
            </lay:Control>
          </lay:StrategyPanel>
          <lay:StrategyPanel title="Slices" orientation="VERTICAL" collapsible="false">
            <lay:Control ID="c_DisplayQty" xsi:type="lay:SingleSpinner_t" label="Display size" parameterRef="DisplayQty" increment="100">
              <flow:StateRule enabled="false" value="{NULL}">
                <val:Edit field="c_Liquidity" operator="EQ" value="e_DarkOnly"/>
              </flow:StateRule>
            </lay:Control>
            <lay:Control ID="c_MinSlice" xsi:type="lay:SingleSpinner_t" label="Smallest slice" parameterRef="MinSlice" increment="100"/>
            <lay:Control ID="c_MaxSlice" xsi:type="lay:SingleSpinner_t" label="Largest slice" parameterRef="MaxSlice" increment="100"/>
            <lay:Control ID="c_PauseSeconds" xsi:type="lay:SingleSpinner_t" label="Pause (seconds)" parameterRef="PauseSeconds" increment="5"/>
            <lay:Control ID="c_Randomise" xsi:type="lay:CheckBox_t" label="Randomise slices" parameterRef="Randomise" initValue="true"/>
          </lay:StrategyPanel>
        </lay:StrategyPanel>
        <lay:StrategyPanel orientation="HORIZONTAL" collapsible="false">
          <lay:StrategyPanel title="Would" orientation="VERTICAL" collapsible="true">
            <lay:Control ID="c_WouldPrice" xsi:type="lay:TextField_t" label="Would price" parameterRef="WouldPrice"/>
            <lay:Control ID="c_WouldQty" xsi:type="lay:SingleSpinner_t" label="Would quantity" parameterRef="WouldQty" increment="100">
              <flow:StateRule enabled="false" value="{NULL}">
                <val:Edit field="c_WouldPrice" operator="NX"/>
              </flow:StateRule>
            </lay:Control>
            <lay:Control ID="c_WouldStyle" xsi:type="lay:DropDownList_t" label="Would style" parameterRef="WouldStyle">
              <flow:StateRule enabled="false" value="{NULL}">
                <val:Edit field="c_WouldPrice" operator="NX"/>
              </flow:StateRule>
              <lay:ListItem enumID="e_Post" uiRep="Post"/>
              <lay:ListItem enumID="e_Take" uiRep="Take"/>
            </lay:Control>
          </lay:StrategyPanel>
          <lay:StrategyPanel title="Booking" orientation="VERTICAL" collapsible="true">
            <lay:Control ID="c_Desk" xsi:type="lay:TextField_t" label="Desk" parameterRef="Desk"/>
            <lay:Control ID="c_Note" xsi:type="lay:TextField_t" label="Note" parameterRef="Note"/>
          </lay:StrategyPanel>
        </lay:StrategyPanel>
      </lay:StrategyPanel>
    </lay:StrategyLayout>
    <val:StrategyEdit errorMessage="The end must be after the start.">
      <val:Edit logicOperator="OR">
        <val:Edit field="StartTime" operator="NX"/>
        <val:Edit field="EndTime" operator="GT" field2="StartTime"/>
      </val:Edit>
    </val:StrategyEdit>
    <val:StrategyEdit errorMessage="A custom benchmark needs its price.">
      <val:Edit logicOperator="OR">
        <val:Edit field="Benchmark" operator="NE" value="X"/>
        <val:Edit field="BenchmarkPrice" operator="EX"/>
      </val:Edit>
    </val:StrategyEdit>
    <val:StrategyEdit errorMessage="Only a custom benchmark takes a price.">
      <val:Edit logicOperator="OR">
        <val:Edit field="Benchmark" operator="EQ" value="X"/>
        <val:Edit field="BenchmarkPrice" operator="NX"/>
      </val:Edit>
    </val:StrategyEdit>
    <val:StrategyEdit errorMessage="The least rate is above the greatest.">
      <val:Edit logicOperator="OR">
        <val:Edit field="MinRate" operator="NX"/>
        <val:Edit field="MaxRate" operator="NX"/>
        <val:Edit field="MinRate" operator="LE" field2="MaxRate"/>
      </val:Edit>
    </val:StrategyEdit>
    <val:StrategyEdit errorMessage="An urgent order needs a greatest rate.">
      <val:Edit logicOperator="OR">
        <val:Edit field="Urgency" operator="LT" value="4"/>
        <val:Edit field="MaxRate" operator="EX"/>
      </val:Edit>
    </val:StrategyEdit>
    <val:StrategyEdit errorMessage="A lit order takes no dark pools.">
      <val:Edit logicOperator="OR">
        <val:Edit field="Liquidity" operator="NE" value="L"/>
        <val:Edit field="Pools" operator="NX"/>
      </val:Edit>
    </val:StrategyEdit>
    <val:StrategyEdit errorMessage="A dark order shows nothing.">
      <val:Edit logicOperator="OR">
        <val:Edit field="Liquidity" operator="NE" value="D"/>
        <val:Edit field="DisplayQty" operator="NX"/>
      </val:Edit>
    </val:StrategyEdit>
    <val:StrategyEdit errorMessage="A dark order cannot promise to complete.">
      <val:Edit logicOperator="OR">
        <val:Edit field="Liquidity" operator="NE" value="D"/>
        <val:Edit field="MustComplete" operator="NE" value="Y"/>
      </val:Edit>
    </val:StrategyEdit>
    <val:StrategyEdit errorMessage="An offset needs a peg.">
      <val:Edit logicOperator="OR">
        <val:Edit field="PegTicks" operator="NX"/>
        <val:Edit field="Peg" operator="EX"/>
      </val:Edit>
    </val:StrategyEdit>
    <val:StrategyEdit errorMessage="The smallest slice is above the largest.">
      <val:Edit logicOperator="OR">
        <val:Edit field="MinSlice" operator="NX"/>
        <val:Edit field="MaxSlice" operator="NX"/>
        <val:Edit field="MinSlice" operator="LE" field2="MaxSlice"/>
      </val:Edit>
    </val:StrategyEdit>
    <val:StrategyEdit errorMessage="A would quantity needs a would price.">
      <val:Edit logicOperator="OR">
        <val:Edit field="WouldQty" operator="NX"/>
        <val:Edit field="WouldPrice" operator="EX"/>
      </val:Edit>
    </val:StrategyEdit>
    <val:StrategyEdit errorMessage="The display size is above the order quantity.">
      <val:Edit logicOperator="OR">
        <val:Edit field="DisplayQty" operator="NX"/>
        <val:Edit field="DisplayQty" operator="LE" field2="FIX_OrderQty"/>
      </val:Edit>
    </val:StrategyEdit>
  </Strategy>
</Strategies>
