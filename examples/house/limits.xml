<?xml version="1.0" encoding="UTF-8"?>
<!-- What the desk changes in Marlowe's files, which stay as they came. -->
<Amendments tag957Support="true">
  <Strategy name="*">
    <Parameter name="MaxSpread" maxValue="5"/>
  </Strategy>
  <Strategy name="Peg">
    <Parameter name="PegTo">
      <EnumPair enumID="e_Far" remove="true"/>
    </Parameter>
  </Strategy>
  <Strategy name="Sweep">
    <StrategyEdit errorMessage="House rule: a sweep must be a limit order.">
      <Edit field="FIX_OrdType" operator="EQ" value="2"/>
    </StrategyEdit>
  </Strategy>
</Amendments>
