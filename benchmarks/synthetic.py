"""A large provider's file: for each strategy, 12 parameters, 2 rules and 5 StateRules.

Names and messages differ from one strategy to the next, so no function is shared.
"""

HEAD = """\
<Strategies xmlns="http://www.fixprotocol.org/FIXatdl-1-1/Core"
    xmlns:val="http://www.fixprotocol.org/FIXatdl-1-1/Validation"
    xmlns:lay="http://www.fixprotocol.org/FIXatdl-1-1/Layout"
    xmlns:flow="http://www.fixprotocol.org/FIXatdl-1-1/Flow"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" strategyIdentifierTag="7000">
"""
LEVELS = ("Low", "Medium", "High", "Urgent")
PARAMETERS = (
    ("StartTime", "UTCTimestamp", "", "Clock"),
    (
        "EndTime",
        "UTCTimestamp",
        'maxValue="16:00:00" localMktTz="Europe/Paris"',
        "Clock",
    ),
    ("Urgency", "Int", 'use="required"', "DropDownList"),
    ("Style", "Char", "", "RadioButtonList"),
    ("Fallback", "String", "", "DropDownList"),
    ("JoinClose", "Boolean", "", "CheckBox"),
    ("Note", "String", 'maxLength="40"', "TextField"),
    ("MinRate", "Percentage", 'minValue="0.01" maxValue="0.5"', "SingleSpinner"),
    ("MaxRate", "Percentage", 'minValue="0.01" maxValue="0.9"', "SingleSpinner"),
    ("WouldPrice", "Price", 'precision="4"', "TextField"),
    ("DisplayQty", "Qty", 'minValue="100"', "SingleSpinner"),
    ("PauseSeconds", "Int", 'minValue="0" maxValue="600"', "SingleSpinner"),
)


def strategy(n: int) -> str:
    parameters, controls = [], []
    for index, (name, kind, extra, control) in enumerate(PARAMETERS):
        levels = list(enumerate(LEVELS)) if control.endswith("List") else []
        pairs = "".join(
            f'<EnumPair enumID="e_{e}" wireValue="{i}"/>' for i, e in levels
        )
        items = "".join(
            f'<lay:ListItem enumID="e_{e}" uiRep="{e}"/>' for _, e in levels
        )
        parameters.append(
            f'<Parameter name="{name}{n}" xsi:type="{kind}_t" fixTag="{7001 + index}" {extra}>'
            f"<Description>The {name} of the order.</Description>{pairs}</Parameter>"
        )
        rule = f"""
<flow:StateRule enabled="false" value="{{NULL}}"><val:Edit logicOperator="OR">
<val:Edit field="c_Urgency{n}" operator="EQ" value="e_{LEVELS[index % 4]}"/>
<val:Edit field="c_{PARAMETERS[index - 5][0]}{n}" operator="NX"/>
</val:Edit></flow:StateRule>"""
        controls.append(
            f'<lay:Control ID="c_{name}{n}" xsi:type="lay:{control}_t" label="{name}"'
            f' parameterRef="{name}{n}">{rule if index >= 7 else ""}{items}</lay:Control>'
        )
    panels = (
        f'<lay:StrategyPanel title="Part {start}" orientation="VERTICAL">\n'
        + "\n".join(controls[start : start + 4])
        + "</lay:StrategyPanel>"
        for start in (0, 4, 8)
    )
    declared, laid_out = "\n".join(parameters), "\n".join(panels)
    return f"""
<Strategy name="Algo{n}" wireValue="A{n}" version="1">
{declared}
<lay:StrategyLayout><lay:StrategyPanel orientation="HORIZONTAL">
{laid_out}
</lay:StrategyPanel></lay:StrategyLayout>
<val:StrategyEdit errorMessage="Algo {n} must end after it starts.">
<val:Edit logicOperator="OR">
<val:Edit field="StartTime{n}" operator="NX"/><val:Edit field="EndTime{n}" operator="NX"/>
<val:Edit field="EndTime{n}" operator="GT" field2="StartTime{n}"/>
</val:Edit></val:StrategyEdit>
<val:StrategyEdit errorMessage="An urgent algo {n} needs its rates, in order.">
<val:Edit logicOperator="OR"><val:Edit field="Urgency{n}" operator="NE" value="3"/>
<val:Edit field="MinRate{n}" operator="LE" field2="MaxRate{n}"/>
</val:Edit></val:StrategyEdit>
</Strategy>"""


def provider(strategies: int) -> str:
    return HEAD + "".join(map(strategy, range(strategies))) + "\n</Strategies>\n"


PLAIN_HEAD = """\
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from enum import Enum
"""
ANNOTATIONS = {
    "UTCTimestamp": "datetime",
    "Boolean": "bool",
    "String": "str",
    "Int": "int",
}


def plain_class(n: int) -> str:
    enums, fields = [], []
    for name, kind, extra, control in PARAMETERS:
        annotation = ANNOTATIONS.get(kind, "Decimal | float")
        if control.endswith("List"):
            annotation = f"{name}{n}"
            members = (f'        {e.upper()} = "{i}"\n' for i, e in enumerate(LEVELS))
            enums.append(f"    class {annotation}(Enum):\n{''.join(members)}")
        default = "" if "required" in extra else " | None = None"
        fields.append(f"    {name.lower()}{n}: {annotation}{default}\n")
    head = f"@dataclass(kw_only=True, slots=True)\nclass Algo{n}:\n"
    return "".join([head, *enums, *fields])


def plain_module(strategies: int) -> str:
    """The same classes as bare dataclasses and enums, which check and send nothing."""
    return PLAIN_HEAD + "".join(map(plain_class, range(strategies)))
