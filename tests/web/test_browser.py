"""The three jobs, from start to end, in Chromium."""

import re

import pytest
from playwright.sync_api import expect
from support import run


def button(page, name):
    return page.get_by_role("button", name=name, exact=True).first


def fill_in_a_shed(page):
    page.locator("#edition").select_option("sheds")
    button(page, "Choose results…").click()
    page.get_by_role("searchbox").fill("design load")
    page.keyboard.press("Enter")
    page.get_by_label("Kind of shed").select_option("open")
    page.get_by_label("Snow on the ground").fill("2")
    expect(page.locator("#outcome")).to_contain_text("2.8 kPa")


def downloaded(page, name, path):
    with page.expect_download() as download:
        button(page, name).click()
    download.value.save_as(path)
    return path


def test_calculate(page, tmp_path):
    fill_in_a_shed(page)
    outcome, weight = page.locator("#outcome"), page.get_by_role("textbox", name="Weight of the shed")
    expect(weight).to_have_count(0)
    page.get_by_label("Kind of shed").select_option("closed")

    weight.press_sequentially("100 m")
    expect(page.locator(".field", has=weight).locator(".fault-text")).to_contain_text("kPa")
    expect(outcome).to_be_empty()
    expect(button(page, "PDF")).to_be_disabled()
    page.keyboard.press("Backspace")
    page.keyboard.type("kgf/m2", delay=60)
    expect(outcome).to_contain_text("3.2 kPa")
    expect(weight).to_be_focused()

    page.locator("#assumptions > summary").click()
    page.get_by_role("textbox", name="Importance").fill("1,1")
    expect(outcome).to_contain_text("3.52 kPa")

    page.locator("#document").get_by_role("link", name="1.1").first.click()
    expect(page.get_by_role("dialog")).to_contain_text("A light shed takes a larger load factor.")
    page.keyboard.press("Escape")
    page.locator("#document a.symbol").first.click()

    shared = page.context.new_page()
    shared.goto(page.url)
    expect(shared.locator("#outcome")).to_contain_text("3.52 kPa")
    shared.close()

    assert "3.52" in downloaded(page, "HTML", tmp_path / "report.html").read_text(encoding="utf-8")
    case = downloaded(page, "Save", tmp_path / "case.yaml")
    assert run("calc", case, "--json").json["results"]["shed.design"]["value"] == 3.52
    button(page, "New").click()
    expect(page.locator("#welcome")).to_be_visible()
    page.locator("#case-file").set_input_files(case)
    expect(outcome).to_contain_text("3.52 kPa")

    button(page, "Русский").click()
    expect(outcome).to_contain_text("3,52 кПа")


def test_compare(page):
    fill_in_a_shed(page)
    button(page, "Compare").click()
    for box in page.locator("#editions input").all():
        box.set_checked(box.get_attribute("value") in ("sheds", "stricter"))
    document = page.locator("#document")
    expect(document.locator("table").first).to_contain_text(re.compile(r"2\.8\s*kPa.*4\s*kPa"))
    expect(document.get_by_role("row").filter(has_text="Load factor").first).to_contain_text("+1.2")

    page.get_by_label("Chart along an input").select_option("shed.snow")
    page.locator("#sweep-from").fill("1")
    page.locator("#sweep-to").fill("5")
    expect(document.locator("svg polyline")).to_have_count(2)
    expect(document.get_by_role("row").filter(has_text=re.compile(r"^5\D*7\D*10"))).to_have_count(1)


def test_edit(page, server):
    fill_in_a_shed(page)
    button(page, "Edit").click()
    path, source = server.home / "sheds" / "rules.yaml", page.get_by_label("Text of the rule file")
    text = path.read_text()
    expect(page.locator("#problems")).to_contain_text("No problems")

    source.fill(text.replace("* shed.importance", "* shed.importnce"))
    expect(page.locator("#problems")).to_contain_text("rules.yaml:19")
    expect(page.locator("#lines > [data-severity=error]")).to_contain_text("shed.importnce")
    page.locator(".problem").click()
    for _ in "shed.importnce":
        page.keyboard.press("Delete")
    page.keyboard.type("shed.importance * 1,5")
    expect(page.locator("#effect").get_by_role("row", name="As edited").first).to_contain_text(re.compile(r"50.*4\.2"))
    assert path.read_text() == text

    page.keyboard.press("Control+s")
    expect(page.locator("#saving")).to_have_text("Saved")
    assert path.read_text() == text.replace("* shed.importance", "* shed.importance * 1,5")

    page.keyboard.type(" * 2")
    path.write_text(text)
    button(page, "Save").click()
    expect(page.locator("#conflict")).to_contain_text("has changed on disk")
    assert path.read_text() == text
    page.once("dialog", lambda dialog: dialog.accept())
    button(page, "Load from disk").click()
    expect(source).to_have_value(text)


def test_a_shipped_edition_is_read_only_and_offers_an_overlay(page, server):
    button(page, "Edit").click()
    expect(page.locator("#source")).to_be_editable()
    page.locator("#edited-edition").select_option("sp20-2016")
    button(page, "Start an overlay").click()
    expect(page.locator("#source")).not_to_be_editable()
    page.get_by_label("Name of the new folder").fill("mine")
    page.keyboard.press("Enter")
    expect(page.locator("#edited-edition")).to_have_value("mine")
    expect(page.locator("#source")).to_be_editable()
    assert "extends: sp20-2016" in (server.home / "mine" / "edition.yaml").read_text(encoding="utf-8")


def test_inputs_that_another_edition_does_not_know_come_back_with_their_own(page):
    fill_in_a_shed(page)
    page.locator("#edition").focus()  # A field stays for as long as it has the focus.
    page.locator("#edition").select_option("sp20-2016")
    expect(page.locator("#refusal")).to_contain_text("shed.design")
    expect(page.locator('[name="shed.snow"]')).to_have_count(0)
    page.locator("#edition").select_option("sheds")
    expect(page.locator("#outcome")).to_contain_text("2.8 kPa")


def test_the_rows_of_a_list_are_added_and_removed(page):
    page.locator("#edition").select_option("snip-1985")
    button(page, "Choose results…").click()
    page.locator('#picker [value="dead.normative"]').check()
    button(page, "Done").click()
    for number, thickness in enumerate(("0,1", "200 mm"), 1):
        button(page, "+ Add a row").click()
        page.locator(f'[name="layers[{number}].thickness"]').fill(thickness)
        page.locator(f'[name="layers[{number}].density"]').fill("1000")
    expect(page.locator("#outcome")).to_contain_text("2.942 kPa")  # 300 kg/m² at 9.80665 m/s²
    page.locator('[data-remove-record="layers[1]"]').click()
    expect(page.locator("#outcome")).to_contain_text("1.961 kPa")
    expect(page.locator('[name="layers[1].thickness"]')).to_have_value("200 mm")


def test_what_a_user_types_stays_text(page):
    fill_in_a_shed(page)
    markup = '"><img src=x>'
    page.locator("#setup > summary").click()
    page.get_by_label("Title", exact=True).fill(markup)
    expect(page.locator("#document h1")).to_have_text(markup)
    page.get_by_role("textbox", name="Snow on the ground").fill(markup)
    expect(page.locator("#form .fault-text")).to_contain_text(markup)
    expect(page.locator("main img")).to_have_count(0)


@pytest.mark.parametrize("view", ["Calculate", "Compare", "Edit"])
def test_a_narrow_screen_does_not_scroll_sideways(page, view):
    page.set_viewport_size({"width": 360, "height": 700})
    page.locator("#welcome [data-example=warehouse]").click()
    button(page, view).click()
    expect(page.locator("#effect table" if view == "Edit" else "#document table").first).to_be_visible()
    assert page.locator("html").evaluate("html => html.scrollWidth") == 360
