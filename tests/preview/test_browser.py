"""The page in a real browser, used as a trader would use it."""

import random
import re

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from support import (
    control,
    corpus,
    document,
    edit,
    layout,
    param,
    rule,
    save,
    strategy,
    tag,
    when,
)

MESSAGE = "7100=POV|7101=2|7120=12.5|7110=20260701-13:45:00|7121=L D"


def panel(*parts, **attributes):
    return tag("lay:StrategyPanel", *parts, **attributes)


def at(page, control_id, leg=0):
    return page.locator(f'[data-control="{control_id}"][data-leg="{leg}"]')


def box(page, control_id, leg=0):
    return at(page, control_id, leg).locator("input, select").first


def settle(page):
    page.wait_for_selector("main[aria-busy=false]")


def tab_to(page, target):
    """Reach something with the Tab key alone."""
    for _ in range(80):
        if target.evaluate("node => node === document.activeElement"):
            return page.keyboard
        page.keyboard.press("Tab")
    raise AssertionError(f"Tab never reaches {target}")


def fill_legs(page):
    for leg, (symbol, side) in enumerate((("A", "Buy"), ("B", "Sell")), 1):
        box(page, "Symbol", leg).fill(symbol)
        box(page, "Side", leg).select_option(label=side)


def test_filling_in_a_ticket_by_keyboard(show):
    page = show("VWAP")
    style, price = page.get_by_label("Style"), page.get_by_label("Would price").first
    keys = tab_to(page, box(page, "c_EndTime"))
    keys.type("3:45 PM")
    keys.press("Tab")
    keys.type("1 July 2026")
    tab_to(page, price).type("1,010.05")
    keys.press("Enter")
    expect(price).to_have_value("1010.05")
    expect(box(page, "c_EndTime")).to_have_value("15:45:00")
    tab_to(page, style).press("ArrowUp")
    expect(price).to_be_disabled()
    expect(price).to_have_value("")
    keys.press("End")
    expect(price).to_have_value("1010.05")
    expect(at(page, "c_MaxPctVolume")).to_contain_text("An aggressive order needs a")
    expect(page.locator("#fix")).to_be_empty()
    for key in ("Tab", "ArrowUp", "ArrowUp"):
        keys.press(key)
    expect(page.locator("#status")).to_have_text("Ready to send")
    expect(page.locator("#fix")).to_have_text(
        "7100=VWAP|7101=3|7111=20260701-19:45:00|7112=A|7113=0.1|7114=1010.05|7115=N"
    )
    expect(page.locator("#python")).to_contain_text("style=VWAP.Style.AGGRESSIVE")


def test_legs_take_what_people_type_and_say_what_they_lack(show):
    page = show("Pairs")
    box(page, "c_SpreadLimit").fill("1")
    expect(at(page, "Side", 2)).to_contain_text("Side is required")
    expect(page.locator("#status")).to_have_text("4 still needed")
    fill_legs(page)
    box(page, "OrderQty", 1).fill("1,000")
    expect(page.locator("#fix")).to_contain_text("555=2|600=A|624=1|687=1000|8221=1")
    box(page, "c_HedgeRatio", 2).fill("0")
    expect(at(page, "c_HedgeRatio", 2)).to_contain_text("must be at least 0.01, not 0")
    expect(at(page, "c_HedgeRatio", 1).locator(".notice")).to_have_count(0)
    box(page, "OrderQty", 1).fill("1,5")
    expect(at(page, "OrderQty", 1)).to_contain_text("OrderQty takes a")
    expect(box(page, "OrderQty", 1)).to_have_value("1,5")


def test_legs_are_added_and_removed_by_keyboard(show, serve):
    group = tag("RepeatingGroup", param(), fixTag=555, minSize=1, maxSize=2)
    page = show(preview=serve(group, layout(control("a", "TextField", "A"))))
    tab_to(page, page.locator("#add-leg")).press("Enter")
    box(page, "a", 2).wait_for()
    expect(page.locator("#remove-leg")).to_be_focused()
    box(page, "a", 2).fill("7")
    page.locator("#remove-leg").press("Enter")
    expect(at(page, "a", 2)).to_have_count(0)
    page.keyboard.press("Enter")
    expect(box(page, "a", 2)).to_have_value("")


def test_an_error_stands_beside_its_control_and_marks_a_folded_panel(show):
    page = show("POV")
    rate, fill = box(page, "c_TargetRate"), box(page, "c_MinDarkFill")
    expect(at(page, "c_TargetRate")).to_contain_text("1% to 40%")
    expect(at(page, "c_Venues")).to_contain_text("Where to trade.")
    rate.fill("50")
    message = "Target rate must be at most 40%, not 50%"
    expect(at(page, "c_TargetRate").locator(".notice.wrong")).to_have_text(message)
    expect(rate).to_have_accessible_description(re.compile(message))
    expect(rate).to_have_attribute("aria-invalid", "true")
    fill.fill("5")
    routing = page.locator("#ticket summary")
    tab_to(page, routing).press("Enter")
    expect(routing.get_by_text("1 to correct")).to_be_visible()
    tab_to(page, page.get_by_role("button", name="Smallest dark fill must")).press(
        "Enter"
    )
    expect(fill).to_be_focused()


def test_an_untouched_ticket_is_calm_and_offers_nothing_to_copy(show):
    page = show("Pairs")
    expect(at(page, "c_SpreadLimit").locator(".notice.needed")).to_be_visible()
    expect(page.locator(".wrong:visible, [aria-invalid=true]")).to_have_count(0)
    expect(page.get_by_role("button", name="Copy")).to_have_count(0)
    expect(page.locator("#python")).to_be_empty()
    expect(page.locator("#freeze")).to_be_disabled()
    box(page, "c_SpreadLimit").fill("1")
    fill_legs(page)
    copy = page.get_by_role("button", name="Copy the FIX")
    settle(page)
    copy.press("Enter")
    expect(copy).to_have_text("Copied")
    copied = page.evaluate("navigator.clipboard.readText()")
    assert copied.startswith("847=1002|8220=1|8201=2|555=2|")


def test_rules_are_shown_as_met_broken_or_skipped(show):
    page = show("Iceberg")
    status, chips = page.locator("#status"), page.locator("#rules .chip")
    expect(chips).to_have_text(["skipped", "skipped"])
    expect(page.locator("#rules")).to_contain_text("Met when OrdType is Limit.")
    expect(at(page, "OrderQty")).to_contain_text("OrderQty is needed to check a rule")
    expect(status).to_have_text("2 still needed")
    page.get_by_label("OrdType (40)").select_option(label="Market")
    page.get_by_label("OrderQty (38)").fill("5,000")
    expect(chips).to_have_text(["broken", "met"])
    expect(at(page, "OrdType")).to_contain_text("An iceberg must be a limit order.")
    page.get_by_label("OrdType (40)").select_option(label="Limit")
    expect(status).to_have_text("Ready to send")


def test_time_in_force_is_a_list_and_an_unbound_value_is_said(show, serve):
    form = layout(control("note", "TextField", label="Note"))
    page = show(preview=serve(form, rule(edit("FIX_TimeInForce", "NE", 4))))
    expect(box(page, "TimeInForce")).to_contain_text("Day")
    box(page, "note").fill("x")
    expect(at(page, "note")).to_contain_text("Note is not sent")
    expect(page.locator("#status")).to_have_text("Valid, with 1 to check")


def test_the_957_group_can_be_chosen_and_takes_a_row_for_each_parameter(show, serve):
    boxes = (control(name, "TextField", name, initValue=5) for name in "AB")
    preview = serve(param("A", "Int", None), param("B", "Qty", None), layout(*boxes))
    page = show(preview=preview)
    expect(at(page, "transport")).to_contain_text("need the 957 group")
    tab_to(page, page.get_by_label("Parameters go in")).press("ArrowDown")
    expect(page.locator("#fields tr")).to_have_text(
        ["847StrategyX", "957NoStrategyParameters2", "960A Int5", "960B Qty5"]
    )
    expect(page.locator("#python")).to_contain_text('transport="group"')


def test_spinners_step_from_zero_exactly_and_by_tick_and_lot(show, serve):
    steps = {
        "innerIncrement": 0.01,
        "innerIncrementPolicy": "Tick",
        "outerIncrementPolicy": "LotSize",
    }
    preview = serve(
        param("A", "Float", minValue=-10, maxValue=0.35),
        param("B", "Qty", 7002),
        layout(
            control("a", "SingleSpinner", "A", increment=0.1),
            control("b", "DoubleSpinner", "B", **steps),
        ),
    )
    page = show(preview=preview)
    offset, size = box(page, "a"), box(page, "b")
    for expected in ("0.1", "0.2", "0.3", "0.35"):
        offset.press("ArrowUp")
        expect(offset).to_have_value(expected)
    offset.fill("")
    at(page, "a").get_by_label("One step down").click()
    expect(offset).to_have_value("-0.1")
    size.press("ArrowUp")
    expect(size).to_have_value("0.01")
    page.get_by_label("Tick size").fill("0.25")
    page.get_by_label("Lot size").fill("1,000")
    size.fill("2,000")
    size.press("PageUp")
    expect(size).to_have_value("3000")
    size.press("ArrowDown")
    expect(page.locator("#fix")).to_have_text("847=X|7001=-0.1|7002=2999.75")


def test_clocks_in_different_zones_give_each_others_time(show, serve):
    preview = serve(
        param("A", "UTCTimestamp"),
        param("B", "UTCTimestamp", 7002),
        layout(
            control("a", "Clock", "A", localMktTz="Asia/Tokyo"),
            control("b", "Clock", "B"),
        ),
    )
    page = show(preview=preview)
    box(page, "a").fill("0830")
    box(page, "b").fill("06:00")
    expect(at(page, "a")).to_contain_text("23:30 the day before in UTC")
    expect(at(page, "b")).to_contain_text("15:00 in Tokyo")
    expect(page.locator(".place.mixed")).to_have_text(["Tokyo", "UTC"])
    box(page, "b").fill("")
    expect(at(page, "b").get_by_label("Date")).to_have_value("")
    expect(page.locator("#fix")).not_to_contain_text("7002")


def test_an_optional_radio_list_can_be_cleared(show, serve):
    lists = (
        control(name, "RadioButtonList", name, items="x y", initValue="x")
        for name in "AB"
    )
    required = param("B", "Int", 7002, pairs="x=1 y=2", use="required")
    page = show(preview=serve(param(pairs="x=1 y=2"), required, layout(*lists)))
    tab_to(page, page.get_by_role("button", name="Clear")).press("Enter")
    expect(page.locator("#fix")).to_have_text("847=X|7002=1")
    expect(at(page, "A").locator(":checked")).to_have_count(0)
    page.keyboard.press("ArrowRight")
    expect(page.locator("#fix")).to_have_text("847=X|7001=2|7002=1")


def test_an_editable_list_takes_a_choice_or_free_text(show, serve):
    form = layout(control("a", "EditableDropDownList", "A", items="low high"))
    page = show(preview=serve(param(pairs="low=1 high=9"), form))
    page.get_by_label("Choices for A").select_option("high")
    expect(box(page, "a")).to_have_value("high")
    box(page, "a").fill("1,000")
    expect(page.locator("#fix")).to_have_text("847=X|7001=1000")


def test_why_a_control_is_greyed_out_or_hidden(show, serve):
    on = edit("on", "EQ", "true")
    item = tag("lay:ListItem", when(on, enabled="true"), enumID="y", uiRep="Fast")
    form = layout(
        control("on", "CheckBox", label="Expert"),
        control("a", "TextField", "A", when(on, enabled="true"), label="Size"),
        control(
            "b", "TextField", "B", when(on, visible="true"), label="Cap", initValue=5
        ),
        control("c", "DropDownList", "C", item, label="Pace"),
    )
    others = param("B", "Int", 7002), param("C", "Int", 7003, pairs="y=1")
    page = show(preview=serve(param(), *others, form))
    tab_to(page, at(page, "a").get_by_role("button", name="Why")).press("Enter")
    reason = at(page, "a").get_by_text("Available only while “Expert” is ticked.")
    expect(reason).to_be_visible()
    tab_to(page, page.locator("#states-pane summary")).press("Enter")
    expect(page.locator("#states li")).to_contain_text(
        [
            "Size",
            "Shown only while “Expert” is ticked. It is still sent: 5.",
            "Pace: Fast",
        ]
    )
    page.get_by_label("Expert").check()
    expect(reason).to_be_hidden()
    expect(page.locator("#states-pane")).to_be_hidden()


def test_entries_outlast_another_strategy_another_provider_and_a_reload(show):
    page = show("POV")
    expect(page.locator("#strategy option")).to_have_text(
        ["VWAP", "Percent of volume", "Iceberg"]
    )
    expect(page.get_by_role("heading", level=1)).to_have_text("Percent of volume")
    box(page, "c_TargetRate").fill("22")
    page.get_by_label("Strategy").select_option("Iceberg")
    box(page, "OrderQty").fill("700")
    tab_to(page, page.get_by_label("Provider", exact=True)).press("End")
    expect(page.get_by_role("heading", level=1)).to_have_text("Adaptive")
    expect(box(page, "OrderQty")).to_have_value("700")
    page.keyboard.press("Home")
    settle(page)
    page.get_by_label("Strategy").select_option("POV")
    expect(box(page, "c_TargetRate")).to_have_value("22")
    page.reload()
    expect(box(page, "c_TargetRate")).to_have_value("22")
    page.get_by_role("button", name="Reset").click()
    expect(box(page, "c_TargetRate")).to_have_value("10")


def test_pasting_a_log_line_by_keyboard(show):
    page = show("Close")
    keys = tab_to(page, page.get_by_role("button", name="Paste FIX"))
    keys.press("Enter")
    keys.type("hello\n")
    expect(page.locator("#paste-problem")).to_contain_text("it holds no FIX message")
    line = f"20260701-13:00:00 : 8=FIX.4.4|9=1|35=D|54=2|{MESSAGE}|9999=x|10=000|"
    page.locator("#message").fill(line.replace("|", "\x01"))
    keys.press("Enter")
    expect(page.locator("#fix")).to_have_text(MESSAGE)
    expect(page.get_by_role("dialog")).to_be_hidden()
    expect(page.locator("#pasted")).to_contain_text("9999=x")
    expect(box(page, "Side").locator(":checked")).to_have_text("Sell")
    expect(page.get_by_label("Dark", exact=True)).to_be_checked()
    box(page, "c_StartTime").fill("10:00")
    expect(page.locator("#fix")).to_have_text(MESSAGE.replace("13:45", "14:00"))


def test_a_cancel_replace_by_keyboard(show):
    page = show("POV")
    start, rate = box(page, "c_StartTime"), box(page, "c_TargetRate")
    start.fill("09:45")
    tab_to(page, page.locator("#freeze")).press("Enter")
    expect(start).to_be_disabled()
    expect(start).to_have_value("09:45:00")
    expect(page.locator("#changes")).to_contain_text("Nothing has changed yet.")
    tab_to(page, rate).press("ArrowUp")
    expect(at(page, "c_TargetRate")).to_contain_text("Was 10%")
    page.reload()
    expect(page.locator("#changes li")).to_have_text(["Target rate: 10% → 10.5%"])
    expect(page.locator("#python")).to_contain_text("algo.to_fix_replace(")
    tab_to(page, page.locator("#leave")).press("Enter")
    expect(start).to_be_enabled()
    expect(rate).to_have_value("10")


def test_a_remark_beneath_a_shared_line_names_its_control(show, serve):
    prices = (param(n, "Price", t, precision=2) for n, t in (("A", 7001), ("B", 7002)))
    boxes = (
        control("a", "TextField", "A", tooltip="The limit."),
        control("b", "TextField", "B", label="Stop", tooltip="The trigger."),
    )
    page = show(preview=serve(*prices, layout(*boxes, orientation="HORIZONTAL")))
    box(page, "b").fill("1.005")
    expect(at(page, "b")).to_contain_text("Stop: Rounded to 1.01 when sent")


def test_the_developers_panes_fold_and_stay_folded(show):
    page = show("VWAP")
    tab_to(page, page.locator("#python-pane summary")).press("Enter")
    expect(page.locator("#python")).to_be_hidden()
    tab_to(page, page.get_by_role("button", name="Developer view")).press("Space")
    page.reload()
    expect(page.locator("#status")).to_have_text("Ready to send")
    expect(page.locator("#panes")).to_be_hidden()
    page.get_by_role("button", name="Developer view").click()
    expect(page.locator("#fix")).to_be_visible()
    expect(page.locator("#python")).to_be_hidden()


def test_columns_stay_side_by_side_and_rows_wrap_flush(show, serve):
    prose = (control(name, "Label", label="Some words. " * 20) for name in "lr")
    columns = panel(
        *(panel(each, title="T") for each in prose), orientation="HORIZONTAL"
    )
    boxes = (control(f"c{n}", "TextField", label="Field") for n in range(7))
    page = show(preview=serve(layout(columns, panel(*boxes, orientation="HORIZONTAL"))))
    left, right = (at(page, name).bounding_box() for name in "lr")
    assert left["y"] == right["y"]
    places = [box(page, f"c{n}").bounding_box() for n in range(7)]
    wrapped = next(place for place in places if place["y"] > places[0]["y"])
    assert wrapped["x"] == places[0]["x"] == left["x"]


def test_a_panel_stays_open_when_the_file_is_saved(show, serve):
    folded = panel(
        control("a", "TextField", "A"),
        title="More",
        collapsible="true",
        collapsed="true",
    )
    content = document(strategy(param(), layout(folded, title="Main")))
    page = show(preview=serve(path := save(content)))
    page.locator("#ticket summary").click()
    path.write_text(content.replace("Main", "Renamed"))
    expect(page.get_by_role("heading", name="Renamed")).to_be_visible()
    expect(box(page, "a")).to_be_visible()


def test_a_grid_keeps_its_cells(show):
    page = show("Close")
    urgency, share = (
        at(page, c).bounding_box() for c in ("c_Urgency", "c_AuctionShare")
    )
    assert urgency["y"] == share["y"]
    page.get_by_label("Start no sooner than").check()
    expect(page.get_by_placeholder("HH:MM:SS")).to_be_enabled()


OVERFLOWING = """() => {
  for (const panel of document.querySelectorAll("#ticket details")) panel.open = true;
  const outside = (node) => node.getBoundingClientRect().right
    > node.closest(".cell, #ticket").getBoundingClientRect().right + 1;
  const nodes = [...document.querySelectorAll("#ticket .field > *, #ticket p")];
  const wide = document.documentElement.scrollWidth > innerWidth;
  return [...nodes.filter(outside).map((node) => node.outerHTML), ...(wide ? ["page"] : [])];
}"""


def each_ticket(page, preview):
    for provider, name in preview.every_strategy():
        if page.locator("#provider").input_value() != provider:
            page.locator("#provider").select_option(provider)
            settle(page)
        page.locator("#strategy").select_option(name)
        settle(page)
        yield provider, name


@pytest.mark.parametrize("files", ["examples", "corpus"])
def test_nothing_overflows_a_phone(show, serve, examples, files):
    preview = examples if files == "examples" else serve(*corpus())
    page = show(preview=preview)
    page.set_viewport_size({"width": 400, "height": 800})
    for shown in each_ticket(page, preview):
        assert page.evaluate(OVERFLOWING) == [], shown


def test_the_form_survives_junk_in_every_field(show, examples):
    pieces = [*"0159,.-:%/ |=<é٣", "1,000", "e99", "9" * 40, "PM", "{NULL}", "\x01"]
    draw, page = random.Random(16), show()
    for shown in each_ticket(page, examples):
        inputs = page.locator("#ticket :is(input, select)")
        count = inputs.count()
        for switch in page.locator("#ticket .flag input").all():
            switch.click()  # Some boxes are greyed out until then.
        for field in page.locator("#ticket input[type=text]").all():
            settle(page)
            if field.is_editable():
                field.fill("".join(draw.choices(pieces, k=draw.randint(1, 3))))
                field.blur()
        settle(page)
        assert inputs.count() == count, shown
        status = page.locator("#status").inner_text()
        assert re.fullmatch(r"\d+ (to correct|still needed)|Ready to send", status)


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_axe_finds_nothing(show, scheme):
    def assert_accessible():
        settle(page)
        results = Axe().run(page)
        assert results.violations_count == 0, results.generate_report()

    page = show("Pairs")
    page.emulate_media(color_scheme=scheme)
    box(page, "c_SpreadLimit").fill("x")
    assert_accessible()
    page = show("Adaptive")
    page.locator("#freeze").click()
    box(page, "c_MaxRate").wait_for()
    page.get_by_label("Midpoint").check()
    page.locator("#states-pane summary").click()
    assert_accessible()
    page.locator("#paste").click()
    page.locator("#paste-fill").click()
    expect(page.locator("#paste-problem")).not_to_be_empty()
    assert_accessible()


def test_axe_finds_nothing_in_controls_with_no_labels(show, serve):
    listed = "CheckBoxList DropDownList EditableDropDownList MultiSelectList"
    listed += " RadioButtonList SingleSelectList Slider"
    others = "CheckBox Clock DoubleSpinner Duration Label RadioButton TextField"
    form = layout(
        *(control(kind, kind, items="x y") for kind in listed.split()),
        *(control(kind, kind) for kind in others.split()),
        panel(control("a", "Slider", "A"), collapsible="true", collapsed="false"),
    )
    page = show(preview=serve(param(minValue=1, maxValue=9, use="required"), form))
    results = Axe().run(page)
    assert results.violations_count == 0, results.generate_report()


def test_the_files_text_never_runs_and_its_edits_are_followed(show, serve):
    markup = "<html><b>Bold</b><script>window.ran=1</script><img src=x onerror='window.ran=1'>"
    good = document(
        strategy(
            tag("Description", f"<![CDATA[{markup}]]>"),
            param(),
            layout(
                control("a", "TextField", "A", label=markup, tooltip=markup),
                title=markup,
            ),
            rule(edit("A", "EX"), markup),
        )
    )
    path = save(good)
    page = show(preview=serve(path))
    expect(at(page, "a").locator(".notice")).to_have_text("Bold")
    assert "<" not in page.locator("main").inner_text()
    box(page, "a").fill("5")
    path.write_text(good.replace("Int_t", "Itn_t"))
    expect(page.locator("#diagnostics")).to_contain_text("error unknown-type")
    path.write_text(good.replace("7001", "7009"))
    expect(page.locator("#fix")).to_have_text("847=X|7009=5")
    assert page.evaluate("window.ran") is None


@pytest.mark.parametrize(
    ("answer", "status"),
    [
        (lambda route: route.abort(), "The preview has stopped"),
        (lambda route: route.fulfill(status=500), "These entries cannot be checked"),
    ],
)
def test_without_an_answer_the_form_stays_and_the_fix_goes(show, answer, status):
    page = show("VWAP")
    page.route("**/ticket", answer)
    box(page, "c_WouldPrice").fill("5")
    expect(page.locator("#status")).to_have_text(status)
    expect(page.locator("#fix")).to_be_empty()
    page.unroute("**/ticket")
    box(page, "c_MaxPctVolume").fill("5")
    expect(page.locator("#fix")).to_contain_text("7113=0.05|7114=5")
