<?xml version="1.0" encoding="UTF-8"?>
<!-- Marlowe FX is an invented firm. It ships a file for each algorithm. -->
<Strategies xmlns="http://www.fixprotocol.org/FIXatdl-1-1/Core"
            xmlns:val="http://www.fixprotocol.org/FIXatdl-1-1/Validation"
            xmlns:lay="http://www.fixprotocol.org/FIXatdl-1-1/Layout"
            xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
            strategyIdentifierTag="9100" changeStrategyOnCxlRpl="true" tag957Support="true">
  <Strategy name="TWAP" wireValue="TWAP" version="1" providerID="Marlowe">
    <Description>Trades equal slices at equal intervals.</Description>
    <Parameter name="Minutes" xsi:type="Int_t" fixTag="9101" use="required" minValue="1" maxValue="480">
      <Description>How long the order works.</Description>
    </Parameter>
    <Parameter name="MaxSpread" xsi:type="Float_t" fixTag="9102" minValue="0.1" maxValue="50" precision="1">
      <Description>Pause while the spread is wider than so many pips.</Description>
    </Parameter>
    <lay:StrategyLayout>
      <lay:StrategyPanel orientation="VERTICAL">
        <lay:Control ID="c_Minutes" xsi:type="lay:SingleSpinner_t" label="Minutes" parameterRef="Minutes" initValue="30"/>
        <lay:Control ID="c_MaxSpread" xsi:type="lay:SingleSpinner_t" label="Widest spread" parameterRef="MaxSpread" increment="0.5"/>
      </lay:StrategyPanel>
    </lay:StrategyLayout>
  </Strategy>
</Strategies>
