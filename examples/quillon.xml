<?xml version="1.0" encoding="UTF-8"?>
<!-- Quillon Markets is an invented firm. It uses FIXatdl 1.2, the 957 group and legs. -->
<Strategies xmlns="http://www.fixprotocol.org/FIXatdl-1-2/Core"
            xmlns:val="http://www.fixprotocol.org/FIXatdl-1-2/Validation"
            xmlns:lay="http://www.fixprotocol.org/FIXatdl-1-2/Layout"
            xmlns:flow="http://www.fixprotocol.org/FIXatdl-1-2/Flow"
            xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
            strategyIdentifierTag="847" tag957Support="true">
  <Description>Quillon Markets: auction and pairs algorithms for Europe.</Description>

  <Filter id="London">
    <Markets>
      <Market MICCode="XLON" inclusion="Include"/>
    </Markets>
  </Filter>

  <Parameter name="Urgency" xsi:type="Int_t" fixTag="8201">
    <EnumPair enumID="e_Low" wireValue="1"/>
    <EnumPair enumID="e_Medium" wireValue="2"/>
    <EnumPair enumID="e_High" wireValue="3"/>
  </Parameter>

  <Control ID="c_Urgency" xsi:type="lay:Slider_t" label="Urgency" parameterRef="Urgency" initValue="e_Medium">
    <lay:ListItem enumID="e_Low" uiRep="Low"/>
    <lay:ListItem enumID="e_Medium" uiRep="Medium"/>
    <lay:ListItem enumID="e_High" uiRep="High"/>
  </Control>

  <Strategy name="Close" uiRep="Target close" wireValue="1001" version="1" fixMsgType="D" providerID="Quillon">
    <Description>Aims at the closing price, trading ahead of the auction when the order is too large for it.</Description>
    <Regions>
      <Region name="EuropeMiddleEastAfrica" inclusion="Include"/>
    </Regions>
    <ParameterRef id="Urgency" use="required"/>
    <Parameter name="AuctionShare" xsi:type="Percentage_t" minValue="0.05" maxValue="1">
      <Description>How much of the order to keep for the auction.</Description>
    </Parameter>
    <Parameter name="EarliestStart" xsi:type="UTCTimestamp_t" minValue="14:00:00" localMktTz="Europe/London"/>
    <Parameter name="CrossAtClose" xsi:type="Boolean_t" filter="London">
      <Description>Offer what is left to the crossing session after the auction.</Description>
    </Parameter>
    <lay:StrategyLayout>
      <lay:StrategyPanel orientation="GRID" numCols="2" fillOrder="ROW-MAJOR" collapsible="false">
        <lay:ControlRef id="c_Urgency"/>
        <lay:Control ID="c_AuctionShare" xsi:type="lay:SingleSpinner_t" label="Auction share" parameterRef="AuctionShare" increment="5"/>
        <lay:Control ID="c_EarliestStart" xsi:type="lay:Clock_t" label="Start no sooner than" parameterRef="EarliestStart"
                     localMktTz="Europe/London" enablingControlType="CheckBox" displayableDate="false" colSpan="2"/>
        <lay:Control ID="c_CrossAtClose" xsi:type="lay:CheckBox_t" label="Cross after the close" parameterRef="CrossAtClose" filter="London"/>
      </lay:StrategyPanel>
    </lay:StrategyLayout>
    <val:StrategyEdit errorMessage="Give either an auction share or a start time, not both.">
      <val:Edit logicOperator="OR">
        <val:Edit field="AuctionShare" operator="NX"/>
        <val:Edit field="EarliestStart" operator="NX"/>
      </val:Edit>
    </val:StrategyEdit>
  </Strategy>

  <Strategy name="Pairs" uiRep="Pairs" wireValue="1002" version="1" providerID="Quillon"
            requiredNumberOfLegs="2" commonIDTag="8210" legSequenceTag="8211" totalLegsTag="8212">
    <Description>Buys one stock and sells another while the spread between them allows.</Description>
    <DeliveryMethods>
      <FixMsg msgType="NewOrderMultiLeg"/>
      <FixMsg msgType="NewOrderList"/>
      <FixMsg msgType="NewOrderSingle"/>
    </DeliveryMethods>
    <Parameter name="SpreadLimit" xsi:type="PriceOffset_t" fixTag="8220" use="required" minValue="-1000" precision="4"/>
    <ParameterRef id="Urgency"/>
    <Leg>
      <Parameter name="HedgeRatio" xsi:type="Float_t" fixTag="8221" use="required" minValue="0.01" mutableOnCxlRpl="false"/>
      <Parameter name="Leads" xsi:type="Boolean_t" fixTag="8222">
        <Description>Work this leg first, and hedge with the other.</Description>
      </Parameter>
    </Leg>
    <lay:StrategyLayout>
      <lay:StrategyPanel orientation="VERTICAL" collapsible="false">
        <lay:Control ID="c_SpreadLimit" xsi:type="lay:SingleSpinner_t" label="Spread limit" parameterRef="SpreadLimit" increment="0.01"/>
        <lay:ControlRef id="c_Urgency"/>
      </lay:StrategyPanel>
      <lay:LegPanel orientation="VERTICAL" collapsible="false">
        <lay:Control ID="c_HedgeRatio" xsi:type="lay:SingleSpinner_t" label="Hedge ratio" parameterRef="HedgeRatio" initValue="1" increment="0.1"/>
        <lay:Control ID="c_Leads" xsi:type="lay:CheckBox_t" label="Leads" parameterRef="Leads"/>
      </lay:LegPanel>
    </lay:StrategyLayout>
    <val:StrategyEdit errorMessage="Exactly one leg must buy.">
      <val:Edit logicOperator="XOR">
        <val:Edit field="FIX_Side" legNo="1" operator="EQ" value="1"/>
        <val:Edit field="FIX_Side" legNo="2" operator="EQ" value="1"/>
      </val:Edit>
    </val:StrategyEdit>
    <val:StrategyEdit errorMessage="Only one leg can lead.">
      <val:Edit logicOperator="OR">
        <val:Edit field="Leads" legNo="1" operator="NE" value="Y"/>
        <val:Edit field="Leads" legNo="2" operator="NE" value="Y"/>
      </val:Edit>
    </val:StrategyEdit>
  </Strategy>
</Strategies>
