<?xml version="1.0" encoding="UTF-8"?>
<!-- Marlowe FX is an invented firm. It ships a file for each algorithm. -->
<Strategies xmlns="http://www.fixprotocol.org/FIXatdl-1-1/Core"
            xmlns:val="http://www.fixprotocol.org/FIXatdl-1-1/Validation"
            xmlns:lay="http://www.fixprotocol.org/FIXatdl-1-1/Layout"
            xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
            strategyIdentifierTag="9100" changeStrategyOnCxlRpl="true">
  <!-- The mistake that house/limits.xml mends: Rounds has no tag, and the root lacks tag957Support. -->
  <Strategy name="Sweep" wireValue="SWEEP" version="1" providerID="Marlowe">
    <Description>Takes what is on offer, up to the limit price.</Description>
    <Parameter name="Rounds" xsi:type="Int_t" use="required" minValue="1" maxValue="10">
      <Description>How many times to sweep before giving up.</Description>
    </Parameter>
    <lay:StrategyLayout>
      <lay:StrategyPanel orientation="VERTICAL">
        <lay:Control ID="c_Rounds" xsi:type="lay:SingleSpinner_t" label="Rounds" parameterRef="Rounds" initValue="3"/>
      </lay:StrategyPanel>
    </lay:StrategyLayout>
  </Strategy>
</Strategies>
