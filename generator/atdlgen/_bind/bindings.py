"""Made by xsdata from schemas/. Do not edit: run `make bindings`."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import StrEnum
from typing import ForwardRef


class Border(StrEnum):
    NONE = "None"
    LINE = "Line"


class ControlType(StrEnum):
    CHECK_BOX_T = "CheckBox_t"
    CHECK_BOX_LIST_T = "CheckBoxList_t"
    CLOCK_T = "Clock_t"
    DOUBLE_SPINNER_T = "DoubleSpinner_t"
    DROP_DOWN_LIST_T = "DropDownList_t"
    DURATION_T = "Duration_t"
    EDITABLE_DROP_DOWN_LIST_T = "EditableDropDownList_t"
    HIDDEN_FIELD_T = "HiddenField_t"
    LABEL_T = "Label_t"
    MULTI_SELECT_LIST_T = "MultiSelectList_t"
    RADIO_BUTTON_T = "RadioButton_t"
    RADIO_BUTTON_LIST_T = "RadioButtonList_t"
    SINGLE_SELECT_LIST_T = "SingleSelectList_t"
    SINGLE_SPINNER_T = "SingleSpinner_t"
    SLIDER_T = "Slider_t"
    TEXT_FIELD_T = "TextField_t"


class Delivery(StrEnum):
    NEW_ORDER_SINGLE = "NewOrderSingle"
    NEW_ORDER_MULTI_LEG = "NewOrderMultiLeg"
    NEW_ORDER_LIST = "NewOrderList"


class FillOrder(StrEnum):
    ROW_MAJOR = "ROW-MAJOR"
    COL_MAJOR = "COL-MAJOR"


class Inclusion(StrEnum):
    INCLUDE = "Include"
    EXCLUDE = "Exclude"


class IncrementPolicy(StrEnum):
    STATIC = "Static"
    TICK = "Tick"
    LOT_SIZE = "LotSize"


class InitPolicy(StrEnum):
    USE_VALUE = "UseValue"
    USE_FIX_FIELD = "UseFixField"


class InitValueMode(StrEnum):
    VALUE_0 = "0"
    VALUE_1 = "1"


class LogicOperator(StrEnum):
    AND = "AND"
    OR = "OR"
    XOR = "XOR"
    NOT = "NOT"


@dataclass(repr=False, eq=False, kw_only=True)
class Node:
    line: None | int = field(default=None, metadata={"type": "Attribute"})
    damaged: None | bool = field(default=None, metadata={"type": "Attribute"})


class Operator(StrEnum):
    EX = "EX"
    NX = "NX"
    EQ = "EQ"
    NE = "NE"
    LT = "LT"
    LE = "LE"
    GT = "GT"
    GE = "GE"


class Orientation(StrEnum):
    HORIZONTAL = "HORIZONTAL"
    VERTICAL = "VERTICAL"
    GRID = "GRID"


class ParameterScope(StrEnum):
    ORDER = "ORDER"
    LEG = "LEG"


class ParameterType(StrEnum):
    INT_T = "Int_t"
    LENGTH_T = "Length_t"
    NUM_IN_GROUP_T = "NumInGroup_t"
    SEQ_NUM_T = "SeqNum_t"
    TAG_NUM_T = "TagNum_t"
    FLOAT_T = "Float_t"
    QTY_T = "Qty_t"
    PRICE_T = "Price_t"
    PRICE_OFFSET_T = "PriceOffset_t"
    AMT_T = "Amt_t"
    PERCENTAGE_T = "Percentage_t"
    CHAR_T = "Char_t"
    BOOLEAN_T = "Boolean_t"
    STRING_T = "String_t"
    MULTIPLE_CHAR_VALUE_T = "MultipleCharValue_t"
    CURRENCY_T = "Currency_t"
    EXCHANGE_T = "Exchange_t"
    MONTH_YEAR_T = "MonthYear_t"
    UTCTIMESTAMP_T = "UTCTimestamp_t"
    UTCTIME_ONLY_T = "UTCTimeOnly_t"
    LOCAL_MKT_DATE_T = "LocalMktDate_t"
    UTCDATE_ONLY_T = "UTCDateOnly_t"
    DATA_T = "Data_t"
    MULTIPLE_STRING_VALUE_T = "MultipleStringValue_t"
    COUNTRY_T = "Country_t"
    LANGUAGE_T = "Language_t"
    TZTIME_ONLY_T = "TZTimeOnly_t"
    TZTIMESTAMP_T = "TZTimestamp_t"
    TENOR_T = "Tenor_t"


class RegionName(StrEnum):
    THE_AMERICAS = "TheAmericas"
    EUROPE_MIDDLE_EAST_AFRICA = "EuropeMiddleEastAfrica"
    ASIA_PACIFIC_JAPAN = "AsiaPacificJapan"


class SwitchType(StrEnum):
    CHECK_BOX = "CheckBox"
    RADIO_BUTTON = "RadioButton"
    DROP_DOWN = "DropDown"


class Use(StrEnum):
    REQUIRED = "required"
    OPTIONAL = "optional"


@dataclass(repr=False, eq=False, kw_only=True)
class Client(Node):
    id: None | str = field(default=None, metadata={"name": "ID", "type": "Attribute"})


@dataclass(repr=False, eq=False, kw_only=True)
class Country(Node):
    country_code: None | str = field(
        default=None, metadata={"name": "CountryCode", "type": "Attribute"}
    )
    inclusion: None | Inclusion = field(default=None, metadata={"type": "Attribute"})


@dataclass(repr=False, eq=False, kw_only=True)
class EditRef(Node):
    id: None | str = field(default=None, metadata={"type": "Attribute"})


@dataclass(repr=False, eq=False, kw_only=True)
class EnumPair(Node):
    description: list[str] = field(
        default_factory=list,
        metadata={"name": "Description", "type": "Element", "namespace": ""},
    )
    enum_id: None | str = field(
        default=None, metadata={"name": "enumID", "type": "Attribute"}
    )
    wire_value: None | str = field(
        default=None, metadata={"name": "wireValue", "type": "Attribute"}
    )
    index: None | str = field(default=None, metadata={"type": "Attribute"})
    filter: None | str = field(default=None, metadata={"type": "Attribute"})


@dataclass(repr=False, eq=False, kw_only=True)
class FixMsg(Node):
    msg_type: None | Delivery = field(
        default=None, metadata={"name": "msgType", "type": "Attribute"}
    )


@dataclass(repr=False, eq=False, kw_only=True)
class Market(Node):
    miccode: None | str = field(
        default=None, metadata={"name": "MICCode", "type": "Attribute"}
    )
    inclusion: None | Inclusion = field(default=None, metadata={"type": "Attribute"})


@dataclass(repr=False, eq=False, kw_only=True)
class PanelItem(Node):
    row: None | int = field(default=None, metadata={"type": "Attribute"})
    col: None | int = field(default=None, metadata={"type": "Attribute"})
    row_span: None | int = field(
        default=None, metadata={"name": "rowSpan", "type": "Attribute"}
    )
    col_span: None | int = field(
        default=None, metadata={"name": "colSpan", "type": "Attribute"}
    )


@dataclass(repr=False, eq=False, kw_only=True)
class ParameterRef(Node):
    id: None | str = field(default=None, metadata={"type": "Attribute"})
    use: None | Use = field(default=None, metadata={"type": "Attribute"})
    filter: None | str = field(default=None, metadata={"type": "Attribute"})


@dataclass(repr=False, eq=False, kw_only=True)
class SecurityType(Node):
    name: None | str = field(default=None, metadata={"type": "Attribute"})
    inclusion: None | Inclusion = field(default=None, metadata={"type": "Attribute"})


@dataclass(repr=False, eq=False, kw_only=True)
class VendorConfig(Node):
    leg_parameters: None | bool = field(
        default=None, metadata={"name": "legParameters", "type": "Attribute"}
    )
    tag66_support: None | bool = field(
        default=None, metadata={"name": "tag66Support", "type": "Attribute"}
    )


@dataclass(repr=False, eq=False, kw_only=True)
class ClientGroups(Node):
    client_group: list[Client] = field(
        default_factory=list,
        metadata={"name": "ClientGroup", "type": "Element", "namespace": ""},
    )


@dataclass(repr=False, eq=False, kw_only=True)
class Clients(Node):
    client: list[Client] = field(
        default_factory=list,
        metadata={"name": "Client", "type": "Element", "namespace": ""},
    )


@dataclass(repr=False, eq=False, kw_only=True)
class ControlRef(PanelItem):
    id: None | str = field(default=None, metadata={"type": "Attribute"})


@dataclass(repr=False, eq=False, kw_only=True)
class DeliveryMethods(Node):
    fix_msg: list[FixMsg] = field(
        default_factory=list,
        metadata={"name": "FixMsg", "type": "Element", "namespace": ""},
    )


@dataclass(repr=False, eq=False, kw_only=True)
class Edit(Node):
    description: list[str] = field(
        default_factory=list,
        metadata={"name": "Description", "type": "Element", "namespace": ""},
    )
    children: list[Edit | EditRef] = field(
        default_factory=list,
        metadata={
            "type": "Elements",
            "choices": (
                {"name": "Edit", "type": ForwardRef("Edit"), "namespace": ""},
                {"name": "EditRef", "type": EditRef, "namespace": ""},
            ),
        },
    )
    id: None | str = field(default=None, metadata={"type": "Attribute"})
    field_value: None | str = field(
        default=None, metadata={"name": "field", "type": "Attribute"}
    )
    field2: None | str = field(default=None, metadata={"type": "Attribute"})
    value: None | str = field(default=None, metadata={"type": "Attribute"})
    operator: None | Operator = field(default=None, metadata={"type": "Attribute"})
    logic_operator: None | LogicOperator = field(
        default=None, metadata={"name": "logicOperator", "type": "Attribute"}
    )
    leg_no: None | int = field(
        default=None, metadata={"name": "legNo", "type": "Attribute"}
    )


@dataclass(repr=False, eq=False, kw_only=True)
class Markets(Node):
    market: list[Market] = field(
        default_factory=list,
        metadata={"name": "Market", "type": "Element", "namespace": ""},
    )


@dataclass(repr=False, eq=False, kw_only=True)
class Parameter(Node):
    description: list[str] = field(
        default_factory=list,
        metadata={"name": "Description", "type": "Element", "namespace": ""},
    )
    enum_pair: list[EnumPair] = field(
        default_factory=list,
        metadata={"name": "EnumPair", "type": "Element", "namespace": ""},
    )
    name: None | str = field(default=None, metadata={"type": "Attribute"})
    type_value: None | ParameterType = field(
        default=None, metadata={"name": "type", "type": "Attribute"}
    )
    fix_tag: None | int = field(
        default=None, metadata={"name": "fixTag", "type": "Attribute"}
    )
    use: None | Use = field(default=None, metadata={"type": "Attribute"})
    mutable_on_cxl_rpl: None | bool = field(
        default=None, metadata={"name": "mutableOnCxlRpl", "type": "Attribute"}
    )
    revert_on_cxl_rpl: None | bool = field(
        default=None, metadata={"name": "revertOnCxlRpl", "type": "Attribute"}
    )
    defined_by_fix: None | bool = field(
        default=None, metadata={"name": "definedByFIX", "type": "Attribute"}
    )
    scope: None | ParameterScope = field(default=None, metadata={"type": "Attribute"})
    filter: None | str = field(default=None, metadata={"type": "Attribute"})
    const_value: None | str = field(
        default=None, metadata={"name": "constValue", "type": "Attribute"}
    )
    min_value: None | str = field(
        default=None, metadata={"name": "minValue", "type": "Attribute"}
    )
    max_value: None | str = field(
        default=None, metadata={"name": "maxValue", "type": "Attribute"}
    )
    min_length: None | int = field(
        default=None, metadata={"name": "minLength", "type": "Attribute"}
    )
    max_length: None | int = field(
        default=None, metadata={"name": "maxLength", "type": "Attribute"}
    )
    precision: None | int = field(default=None, metadata={"type": "Attribute"})
    multiply_by100: None | bool = field(
        default=None, metadata={"name": "multiplyBy100", "type": "Attribute"}
    )
    invert_on_wire: None | bool = field(
        default=None, metadata={"name": "invertOnWire", "type": "Attribute"}
    )
    true_wire_value: None | str = field(
        default=None, metadata={"name": "trueWireValue", "type": "Attribute"}
    )
    false_wire_value: None | str = field(
        default=None, metadata={"name": "falseWireValue", "type": "Attribute"}
    )
    local_mkt_tz: None | str = field(
        default=None, metadata={"name": "localMktTz", "type": "Attribute"}
    )


@dataclass(repr=False, eq=False, kw_only=True)
class Region(Node):
    country: list[Country] = field(
        default_factory=list,
        metadata={"name": "Country", "type": "Element", "namespace": ""},
    )
    name: None | RegionName = field(default=None, metadata={"type": "Attribute"})
    inclusion: None | Inclusion = field(default=None, metadata={"type": "Attribute"})


@dataclass(repr=False, eq=False, kw_only=True)
class SecurityTypes(Node):
    security_type: list[SecurityType] = field(
        default_factory=list,
        metadata={"name": "SecurityType", "type": "Element", "namespace": ""},
    )


@dataclass(repr=False, eq=False, kw_only=True)
class StrategyPanelRef(PanelItem):
    id: None | str = field(default=None, metadata={"type": "Attribute"})


@dataclass(repr=False, eq=False, kw_only=True)
class Leg(Node):
    description: list[str] = field(
        default_factory=list,
        metadata={"name": "Description", "type": "Element", "namespace": ""},
    )
    children: list[Parameter | ParameterRef] = field(
        default_factory=list,
        metadata={
            "type": "Elements",
            "choices": (
                {"name": "Parameter", "type": Parameter, "namespace": ""},
                {"name": "ParameterRef", "type": ParameterRef, "namespace": ""},
            ),
        },
    )


@dataclass(repr=False, eq=False, kw_only=True)
class Regions(Node):
    region: list[Region] = field(
        default_factory=list,
        metadata={"name": "Region", "type": "Element", "namespace": ""},
    )


@dataclass(repr=False, eq=False, kw_only=True)
class RepeatingGroup(Node):
    description: list[str] = field(
        default_factory=list,
        metadata={"name": "Description", "type": "Element", "namespace": ""},
    )
    children: list[Parameter | ParameterRef] = field(
        default_factory=list,
        metadata={
            "type": "Elements",
            "choices": (
                {"name": "Parameter", "type": Parameter, "namespace": ""},
                {"name": "ParameterRef", "type": ParameterRef, "namespace": ""},
            ),
        },
    )
    name: None | str = field(default=None, metadata={"type": "Attribute"})
    fix_tag: None | int = field(
        default=None, metadata={"name": "fixTag", "type": "Attribute"}
    )
    min_size: None | int = field(
        default=None, metadata={"name": "minSize", "type": "Attribute"}
    )
    max_size: None | str = field(
        default=None, metadata={"name": "maxSize", "type": "Attribute"}
    )


@dataclass(repr=False, eq=False, kw_only=True)
class StateRule(Node):
    description: list[str] = field(
        default_factory=list,
        metadata={"name": "Description", "type": "Element", "namespace": ""},
    )
    children: list[Edit | EditRef] = field(
        default_factory=list,
        metadata={
            "type": "Elements",
            "choices": (
                {"name": "Edit", "type": Edit, "namespace": ""},
                {"name": "EditRef", "type": EditRef, "namespace": ""},
            ),
        },
    )
    enabled: None | bool = field(default=None, metadata={"type": "Attribute"})
    visible: None | bool = field(default=None, metadata={"type": "Attribute"})
    value: None | str = field(default=None, metadata={"type": "Attribute"})


@dataclass(repr=False, eq=False, kw_only=True)
class StrategyEdit(Node):
    description: list[str] = field(
        default_factory=list,
        metadata={"name": "Description", "type": "Element", "namespace": ""},
    )
    children: list[Edit | EditRef] = field(
        default_factory=list,
        metadata={
            "type": "Elements",
            "choices": (
                {"name": "Edit", "type": Edit, "namespace": ""},
                {"name": "EditRef", "type": EditRef, "namespace": ""},
            ),
        },
    )
    error_message: None | str = field(
        default=None, metadata={"name": "errorMessage", "type": "Attribute"}
    )


@dataclass(repr=False, eq=False, kw_only=True)
class Filter(Node):
    regions: list[Regions] = field(
        default_factory=list,
        metadata={"name": "Regions", "type": "Element", "namespace": ""},
    )
    markets: list[Markets] = field(
        default_factory=list,
        metadata={"name": "Markets", "type": "Element", "namespace": ""},
    )
    security_types: list[SecurityTypes] = field(
        default_factory=list,
        metadata={"name": "SecurityTypes", "type": "Element", "namespace": ""},
    )
    clients: list[Clients] = field(
        default_factory=list,
        metadata={"name": "Clients", "type": "Element", "namespace": ""},
    )
    client_groups: list[ClientGroups] = field(
        default_factory=list,
        metadata={"name": "ClientGroups", "type": "Element", "namespace": ""},
    )
    id: None | str = field(default=None, metadata={"type": "Attribute"})


@dataclass(repr=False, eq=False, kw_only=True)
class ListItem(Node):
    state_rule: list[StateRule] = field(
        default_factory=list,
        metadata={"name": "StateRule", "type": "Element", "namespace": ""},
    )
    enum_id: None | str = field(
        default=None, metadata={"name": "enumID", "type": "Attribute"}
    )
    ui_rep: None | str = field(
        default=None, metadata={"name": "uiRep", "type": "Attribute"}
    )
    filter: None | str = field(default=None, metadata={"type": "Attribute"})


@dataclass(repr=False, eq=False, kw_only=True)
class Control(PanelItem):
    state_rule: list[StateRule] = field(
        default_factory=list,
        metadata={"name": "StateRule", "type": "Element", "namespace": ""},
    )
    help_text: list[str] = field(
        default_factory=list,
        metadata={"name": "HelpText", "type": "Element", "namespace": ""},
    )
    list_item: list[ListItem] = field(
        default_factory=list,
        metadata={"name": "ListItem", "type": "Element", "namespace": ""},
    )
    id: None | str = field(default=None, metadata={"name": "ID", "type": "Attribute"})
    type_value: None | ControlType = field(
        default=None, metadata={"name": "type", "type": "Attribute"}
    )
    parameter_ref: None | str = field(
        default=None, metadata={"name": "parameterRef", "type": "Attribute"}
    )
    filter: None | str = field(default=None, metadata={"type": "Attribute"})
    label: None | str = field(default=None, metadata={"type": "Attribute"})
    tooltip: None | str = field(default=None, metadata={"type": "Attribute"})
    disable_for_template: None | bool = field(
        default=None, metadata={"name": "disableForTemplate", "type": "Attribute"}
    )
    init_value: None | str = field(
        default=None, metadata={"name": "initValue", "type": "Attribute"}
    )
    init_value_mode: None | InitValueMode = field(
        default=None, metadata={"name": "initValueMode", "type": "Attribute"}
    )
    init_policy: None | InitPolicy = field(
        default=None, metadata={"name": "initPolicy", "type": "Attribute"}
    )
    init_fix_field: None | str = field(
        default=None, metadata={"name": "initFixField", "type": "Attribute"}
    )
    local_mkt_tz: None | str = field(
        default=None, metadata={"name": "localMktTz", "type": "Attribute"}
    )
    orientation: None | Orientation = field(
        default=None, metadata={"type": "Attribute"}
    )
    radio_group: None | str = field(
        default=None, metadata={"name": "radioGroup", "type": "Attribute"}
    )
    checked_enum_ref: None | str = field(
        default=None, metadata={"name": "checkedEnumRef", "type": "Attribute"}
    )
    unchecked_enum_ref: None | str = field(
        default=None, metadata={"name": "uncheckedEnumRef", "type": "Attribute"}
    )
    increment: None | str = field(default=None, metadata={"type": "Attribute"})
    increment_policy: None | IncrementPolicy = field(
        default=None, metadata={"name": "incrementPolicy", "type": "Attribute"}
    )
    inner_increment: None | str = field(
        default=None, metadata={"name": "innerIncrement", "type": "Attribute"}
    )
    inner_increment_policy: None | IncrementPolicy = field(
        default=None, metadata={"name": "innerIncrementPolicy", "type": "Attribute"}
    )
    outer_increment: None | str = field(
        default=None, metadata={"name": "outerIncrement", "type": "Attribute"}
    )
    outer_increment_policy: None | IncrementPolicy = field(
        default=None, metadata={"name": "outerIncrementPolicy", "type": "Attribute"}
    )
    enabling_control_type: None | SwitchType = field(
        default=None, metadata={"name": "enablingControlType", "type": "Attribute"}
    )
    disabling_control_type: None | SwitchType = field(
        default=None, metadata={"name": "disablingControlType", "type": "Attribute"}
    )
    disabling_control_label: None | str = field(
        default=None, metadata={"name": "disablingControlLabel", "type": "Attribute"}
    )
    disabling_control_label_orientation: None | str = field(
        default=None,
        metadata={"name": "disablingControlLabelOrientation", "type": "Attribute"},
    )
    displayable_date: None | bool = field(
        default=None, metadata={"name": "displayableDate", "type": "Attribute"}
    )
    editable_date: None | bool = field(
        default=None, metadata={"name": "editableDate", "type": "Attribute"}
    )
    displayable_time_zone: None | bool = field(
        default=None, metadata={"name": "displayableTimeZone", "type": "Attribute"}
    )
    editable_time_zone: None | bool = field(
        default=None, metadata={"name": "editableTimeZone", "type": "Attribute"}
    )


@dataclass(repr=False, eq=False, kw_only=True)
class Panel(PanelItem):
    children: list[
        StrategyPanel | LegPanel | StrategyPanelRef | Control | ControlRef
    ] = field(
        default_factory=list,
        metadata={
            "type": "Elements",
            "choices": (
                {
                    "name": "StrategyPanel",
                    "type": ForwardRef("StrategyPanel"),
                    "namespace": "",
                },
                {"name": "LegPanel", "type": ForwardRef("LegPanel"), "namespace": ""},
                {"name": "StrategyPanelRef", "type": StrategyPanelRef, "namespace": ""},
                {"name": "Control", "type": Control, "namespace": ""},
                {"name": "ControlRef", "type": ControlRef, "namespace": ""},
            ),
        },
    )
    id: None | str = field(default=None, metadata={"type": "Attribute"})
    title: None | str = field(default=None, metadata={"type": "Attribute"})
    orientation: None | Orientation = field(
        default=None, metadata={"type": "Attribute"}
    )
    border: None | Border = field(default=None, metadata={"type": "Attribute"})
    color: None | str = field(default=None, metadata={"type": "Attribute"})
    collapsible: None | bool = field(default=None, metadata={"type": "Attribute"})
    collapsed: None | bool = field(default=None, metadata={"type": "Attribute"})
    num_rows: None | int = field(
        default=None, metadata={"name": "numRows", "type": "Attribute"}
    )
    num_cols: None | int = field(
        default=None, metadata={"name": "numCols", "type": "Attribute"}
    )
    fill_order: None | FillOrder = field(
        default=None, metadata={"name": "fillOrder", "type": "Attribute"}
    )


@dataclass(repr=False, eq=False, kw_only=True)
class LegPanel(Panel):
    pass


@dataclass(repr=False, eq=False, kw_only=True)
class StrategyPanel(Panel):
    pass


@dataclass(repr=False, eq=False, kw_only=True)
class StrategyLayout(Node):
    children: list[
        StrategyPanel | LegPanel | StrategyPanelRef | Control | ControlRef
    ] = field(
        default_factory=list,
        metadata={
            "type": "Elements",
            "choices": (
                {"name": "StrategyPanel", "type": StrategyPanel, "namespace": ""},
                {"name": "LegPanel", "type": LegPanel, "namespace": ""},
                {"name": "StrategyPanelRef", "type": StrategyPanelRef, "namespace": ""},
                {"name": "Control", "type": Control, "namespace": ""},
                {"name": "ControlRef", "type": ControlRef, "namespace": ""},
            ),
        },
    )


@dataclass(repr=False, eq=False, kw_only=True)
class Strategy(Node):
    description: list[str] = field(
        default_factory=list,
        metadata={"name": "Description", "type": "Element", "namespace": ""},
    )
    filter: list[Filter] = field(
        default_factory=list,
        metadata={"name": "Filter", "type": "Element", "namespace": ""},
    )
    vendor_config: list[VendorConfig] = field(
        default_factory=list,
        metadata={"name": "VendorConfig", "type": "Element", "namespace": ""},
    )
    delivery_methods: list[DeliveryMethods] = field(
        default_factory=list,
        metadata={"name": "DeliveryMethods", "type": "Element", "namespace": ""},
    )
    regions: list[Regions] = field(
        default_factory=list,
        metadata={"name": "Regions", "type": "Element", "namespace": ""},
    )
    markets: list[Markets] = field(
        default_factory=list,
        metadata={"name": "Markets", "type": "Element", "namespace": ""},
    )
    security_types: list[SecurityTypes] = field(
        default_factory=list,
        metadata={"name": "SecurityTypes", "type": "Element", "namespace": ""},
    )
    children: list[Parameter | ParameterRef] = field(
        default_factory=list,
        metadata={
            "type": "Elements",
            "choices": (
                {"name": "Parameter", "type": Parameter, "namespace": ""},
                {"name": "ParameterRef", "type": ParameterRef, "namespace": ""},
            ),
        },
    )
    leg: list[Leg] = field(
        default_factory=list,
        metadata={"name": "Leg", "type": "Element", "namespace": ""},
    )
    edit: list[Edit] = field(
        default_factory=list,
        metadata={"name": "Edit", "type": "Element", "namespace": ""},
    )
    strategy_layout: list[StrategyLayout] = field(
        default_factory=list,
        metadata={"name": "StrategyLayout", "type": "Element", "namespace": ""},
    )
    repeating_group: list[RepeatingGroup] = field(
        default_factory=list,
        metadata={"name": "RepeatingGroup", "type": "Element", "namespace": ""},
    )
    strategy_edit: list[StrategyEdit] = field(
        default_factory=list,
        metadata={"name": "StrategyEdit", "type": "Element", "namespace": ""},
    )
    name: None | str = field(default=None, metadata={"type": "Attribute"})
    ui_rep: None | str = field(
        default=None, metadata={"name": "uiRep", "type": "Attribute"}
    )
    wire_value: None | str = field(
        default=None, metadata={"name": "wireValue", "type": "Attribute"}
    )
    version: None | str = field(default=None, metadata={"type": "Attribute"})
    fix_msg_type: None | str = field(
        default=None, metadata={"name": "fixMsgType", "type": "Attribute"}
    )
    provider_id: None | str = field(
        default=None, metadata={"name": "providerID", "type": "Attribute"}
    )
    provider_sub_id: None | str = field(
        default=None, metadata={"name": "providerSubID", "type": "Attribute"}
    )
    disclosure_doc: None | str = field(
        default=None, metadata={"name": "disclosureDoc", "type": "Attribute"}
    )
    sent_order_link: None | str = field(
        default=None, metadata={"name": "sentOrderLink", "type": "Attribute"}
    )
    image_location: None | str = field(
        default=None, metadata={"name": "imageLocation", "type": "Attribute"}
    )
    filter_attribute: None | str = field(
        default=None, metadata={"name": "filter", "type": "Attribute"}
    )
    total_legs: None | int = field(
        default=None, metadata={"name": "totalLegs", "type": "Attribute"}
    )
    total_orders: None | int = field(
        default=None, metadata={"name": "totalOrders", "type": "Attribute"}
    )
    required_number_of_legs: None | str = field(
        default=None, metadata={"name": "requiredNumberOfLegs", "type": "Attribute"}
    )
    min_legs: None | int = field(
        default=None, metadata={"name": "minLegs", "type": "Attribute"}
    )
    max_legs: None | str = field(
        default=None, metadata={"name": "maxLegs", "type": "Attribute"}
    )
    common_idtag: None | int = field(
        default=None, metadata={"name": "commonIDTag", "type": "Attribute"}
    )
    order_sequence_tag: None | int = field(
        default=None, metadata={"name": "orderSequenceTag", "type": "Attribute"}
    )
    total_orders_tag: None | int = field(
        default=None, metadata={"name": "totalOrdersTag", "type": "Attribute"}
    )
    leg_sequence_tag: None | int = field(
        default=None, metadata={"name": "legSequenceTag", "type": "Attribute"}
    )
    total_legs_tag: None | int = field(
        default=None, metadata={"name": "totalLegsTag", "type": "Attribute"}
    )
    legs_are_severable: None | bool = field(
        default=None, metadata={"name": "legsAreSeverable", "type": "Attribute"}
    )
    objective: None | str = field(default=None, metadata={"type": "Attribute"})


@dataclass(repr=False, eq=False, kw_only=True)
class Strategies(Node):
    description: list[str] = field(
        default_factory=list,
        metadata={"name": "Description", "type": "Element", "namespace": ""},
    )
    children: list[Edit | Filter | Parameter | Control | StrategyPanel] = field(
        default_factory=list,
        metadata={
            "type": "Elements",
            "choices": (
                {"name": "Edit", "type": Edit, "namespace": ""},
                {"name": "Filter", "type": Filter, "namespace": ""},
                {"name": "Parameter", "type": Parameter, "namespace": ""},
                {"name": "Control", "type": Control, "namespace": ""},
                {"name": "StrategyPanel", "type": StrategyPanel, "namespace": ""},
            ),
        },
    )
    strategy: list[Strategy] = field(
        default_factory=list,
        metadata={"name": "Strategy", "type": "Element", "namespace": ""},
    )
    strategy_identifier_tag: None | int = field(
        default=None, metadata={"name": "strategyIdentifierTag", "type": "Attribute"}
    )
    version_identifier_tag: None | int = field(
        default=None, metadata={"name": "versionIdentifierTag", "type": "Attribute"}
    )
    draft_flag_identifier_tag: None | int = field(
        default=None, metadata={"name": "draftFlagIdentifierTag", "type": "Attribute"}
    )
    change_strategy_on_cxl_rpl: None | bool = field(
        default=None, metadata={"name": "changeStrategyOnCxlRpl", "type": "Attribute"}
    )
    tag957_support: None | bool = field(
        default=None, metadata={"name": "tag957Support", "type": "Attribute"}
    )
    image_location: None | str = field(
        default=None, metadata={"name": "imageLocation", "type": "Attribute"}
    )
