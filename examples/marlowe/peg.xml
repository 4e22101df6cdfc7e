<?xml version="1.0" encoding="UTF-8"?>
<!-- Marlowe FX is an invented firm. It ships a file for each algorithm. -->
<Strategies xmlns="http://www.fixprotocol.org/FIXatdl-1-1/Core"
            xmlns:val="http://www.fixprotocol.org/FIXatdl-1-1/Validation"
            xmlns:lay="http://www.fixprotocol.org/FIXatdl-1-1/Layout"
            xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
            strategyIdentifierTag="9100" changeStrategyOnCxlRpl="true" tag957Support="true">
  <Strategy name="Peg" wireValue="PEG" version="1" providerID="Marlowe">
    <Description>Rests in the market, and moves with it.</Description>
    <Parameter name="PegTo" xsi:type="Char_t" fixTag="9103" use="required">
      <EnumPair enumID="e_Near" wireValue="N"/>
      <EnumPair enumID="e_Mid" wireValue="M"/>
      <EnumPair enumID="e_Far" wireValue="F"/>
    </Parameter>
    <Parameter name="MaxSpread" xsi:type="Float_t" fixTag="9102" minValue="0.1" maxValue="50" precision="1">
      <Description>Pause while the spread is wider than so many pips.</Description>
    </Parameter>
    <lay:StrategyLayout>
      <lay:StrategyPanel orientation="VERTICAL">
        <lay:Control ID="c_PegTo" xsi:type="lay:RadioButtonList_t" label="Peg to" parameterRef="PegTo" initValue="e_Mid">
          <lay:ListItem enumID="e_Near" uiRep="Near"/>
          <lay:ListItem enumID="e_Mid" uiRep="Mid"/>
          <lay:ListItem enumID="e_Far" uiRep="Far"/>
        </lay:Control>
        <lay:Control ID="c_MaxSpread" xsi:type="lay:SingleSpinner_t" label="Widest spread" parameterRef="MaxSpread" increment="0.5"/>
      </lay:StrategyPanel>
    </lay:StrategyLayout>
  </Strategy>
</Strategies>
