"""The five journeys, in a real browser."""

import json
import re
import zipfile

import pytest

from support import write

expect = pytest.importorskip("playwright.sync_api").expect

# A 14×9×56 key with a 5.5 mm keyway: σ = 2·250000 / (45·(56 − 14)·(9 − 5.5)) = 75.59 MPa.
KEY = "shafts/key?d=45&T=250"


def result(page, key):
    return page.locator(f"[data-result='{key}'] b")


def field(page, key):
    return page.locator(f".form [name='{key}']")


def download(page, name):
    page.locator(".downloads summary").click()
    with page.expect_download() as started:
        page.get_by_role("button", name=name).click()
    return started.value.path()


def replace_in_editor(page, old, new):
    editor = page.get_by_label("The text of the file")
    expect(editor).to_have_value(re.compile(old))
    editor.fill(editor.input_value().replace(old, new))


def test_find_a_method_from_the_keyboard_and_change_the_language(page):
    page.goto("/")
    expect(page.get_by_role("heading", name="Tolerances and fits")).to_be_visible()
    page.keyboard.type("призматична шпонка")
    page.keyboard.press("Enter")
    field(page, "T").fill("250")
    page.keyboard.press("Enter")
    page.keyboard.type("45")
    expect(result(page, "sigma")).to_have_text("75.59")
    page.get_by_role("button", name="Українська").click()
    expect(page.get_by_role("heading", level=1)).to_have_text("Призматична шпонка")
    expect(result(page, "sigma")).to_have_text("75,59")


def test_run_forwards_override_and_run_backwards(page):
    page.goto("/#/en/run/shafts/key?d=45")
    expect(page.locator(".verdict")).to_contain_text("Torque")
    field(page, "T").fill("5 kg")
    expect(page.locator(".field:has([name=T]) .message")).to_contain_text("Not accepted")
    field(page, "T").fill("0,25 кН·м")
    expect(result(page, "sigma")).to_have_text("75.59")

    page.get_by_label("Accept: Key length").fill("40")
    page.keyboard.press("Enter")
    expect(result(page, "sigma")).to_have_text("122.1")  # 500000 / (45·26·3.5)
    expect(page.locator(".verdict .fail")).to_be_visible()
    page.reload()
    expect(result(page, "sigma")).to_have_text("122.1")
    assert json.loads(download(page, "Trace").read_bytes())["values"]["l"]["origin"] == "accepted"

    page.get_by_label("Find this quantity: Torque").click()
    page.locator("[data-group=computed] summary").click()
    field(page, "sigma").fill("100")
    expect(result(page, "T")).to_have_text("204.75")  # 100·45·26·3.5 / 2 N·mm

    page.locator(".examples summary").click()
    page.locator(".examples .item").first.click()
    expect(result(page, "sigma")).to_have_text("12.82")  # Redko, 4.3.4


def test_a_method_that_runs_on_its_defaults_still_offers_its_examples(page):
    page.goto("/#/en/run/gears/cylindrical")
    expect(page.locator(".results")).to_be_visible()
    expect(page.locator(".starters")).to_be_visible()
    field(page, "m").fill("five")
    expect(page.locator(".verdict .cause code")).to_have_text("five")


def test_run_with_rows_and_figures_on_a_tablet(page):
    page.set_viewport_size({"width": 768, "height": 1024})
    page.goto("/#/en/run/shafts/loads?x_B=400&x[]=100&F_y[]=1000")
    expect(result(page, "R_A")).to_have_text("750")
    page.get_by_role("button", name="Add a row").click()
    page.keyboard.type("200")
    field(page, "F_y").nth(1).fill("600")
    expect(result(page, "R_A")).to_have_text("1050")  # 1000·300/400 + 600·200/400
    expect(page.locator(".figures svg").first).to_be_visible()
    page.get_by_label("Remove row 1").click()
    expect(result(page, "R_A")).to_have_text("300")
    assert page.evaluate("[...document.querySelectorAll('#page, .pane')].every(e => e.scrollWidth <= e.clientWidth)")


def test_understand_a_value_from_the_steps_and_from_the_graph(page):
    page.goto(f"/#/en/run/{KEY}")
    page.locator(".steps [data-gives=sigma] a[href='#q-l_p']").first.click()
    expect(page.locator(".why h2")).to_contain_text("Bearing length")
    page.get_by_role("button", name="Give a value").click()
    expect(field(page, "l_p")).to_be_focused()

    page.get_by_role("link", name="Graph").click()
    expect(page.locator("[data-node=l_min]")).to_have_class(re.compile("unused"))
    expect(page.locator("[data-node=sigma]")).to_contain_text("75.59 MPa")
    page.get_by_label("Only the path taken").check()
    expect(page.locator("[data-node=l_min]")).to_have_count(0)
    page.locator("[data-node=h]").press("Enter")
    expect(page.locator(".why")).to_contain_text("d = 44..50, b = 14, h = 9")
    page.get_by_role("link", name="Open the table").click()
    expect(page.get_by_label("The text of the file")).to_have_value(re.compile(r"44\.\.50"))


def test_edit_the_allowable_stress_save_and_download_the_note(page, folder):
    page.goto(f"/#/en/run/{KEY}")
    expect(page.locator(".verdict .pass")).to_be_visible()
    page.get_by_role("link", name="Edit").click()
    replace_in_editor(page, "default: 100", "default: 60 kg")
    expect(page.locator(".copy .fail")).to_contain_text("default: 60 kg")
    replace_in_editor(page, "60 kg", "60  # a cast-iron hub")
    expect(page.locator(".changes")).to_contain_text("The verdict CHANGES")
    expect(page.locator(".trials li.fail").first).to_be_visible()

    page.get_by_role("link", name="Calculate").click()
    expect(page.locator(".outcome")).to_contain_text("without your unsaved edits")
    page.get_by_role("link", name="Edit").click()
    expect(page.locator(".state")).to_have_text("not saved")
    page.keyboard.press("Control+s")
    expect(page.locator(".state")).to_have_text("saved")
    assert "default: 60  # a cast-iron hub" in (folder / "methods/shafts/key.yaml").read_text(encoding="utf-8")
    assert "FAILS" in zipfile.ZipFile(download(page, "Word")).read("word/document.xml").decode()
    page.get_by_role("link", name="Calculate").click()
    expect(page.locator(".verdict .fail")).to_be_visible()


def test_edit_of_a_file_that_changed_on_disk_is_kept_under_another_id(page, folder):
    page.goto(f"/#/en/edit/{KEY}")
    replace_in_editor(page, "default: 100", "default: 60")
    theirs = write(folder / "methods/shafts/key.yaml", "title: Theirs")
    page.get_by_role("button", name="Save", exact=True).click()
    expect(page.locator(".editor .notice")).to_contain_text("changed on disk")
    page.locator(".save-as summary").click()
    page.get_by_label("New id").fill("мои/шпонка")
    page.keyboard.press("Enter")
    expect(page.locator(".about code")).to_have_text("мои/шпонка")
    expect(page.locator(".changes .banner.fail")).to_be_visible()
    assert theirs.read_text() == "title: Theirs"


def test_edit_a_broken_method_from_the_keyboard(page, folder):
    path = write(folder / "methods/m.yaml", "title: M\nquantities: {x: {default: 2}, y: {}}\nsteps:")
    page.goto("/#/en/run/m")
    page.get_by_role("link", name="Open in the editor").click()
    editor = page.get_by_label("The text of the file")
    expect(page.locator(".trial .banner.fail")).to_be_visible()
    page.route("**/api/check/**", lambda route: None)  # the typist is quicker than any answer
    for key in ("Control+End", "Enter", "Tab", *"- formula: y = 3*x", "Enter", "Shift+Tab", "Control+s"):
        editor.press(key)
    expect(page.locator(".state")).to_have_text("saved")
    assert path.read_text().endswith("steps:\n  - formula: y = 3*x\n")
    page.keyboard.press("Escape")
    page.keyboard.press("Tab")
    expect(editor).not_to_be_focused()
    page.get_by_role("link", name="Calculate").click()
    expect(result(page, "y")).to_have_text("6")


def test_audit_claimed_figures_and_verify_a_trace(page):
    page.goto(f"/#/en/audit/{KEY}")
    page.get_by_label("Claimed: Bearing length").fill("56")
    page.get_by_label("Claimed: Crushing stress").fill("56.7")  # 500000 / (45·56·3.5)
    expect(page.locator("tr.slip th")).to_have_text("Bearing length")
    expect(page.locator("tr.carried th")).to_have_text("Crushing stress")
    page.get_by_label("Another quantity").select_option("T_allow")
    page.keyboard.type("441")  # 100·45·56·3.5 / 2 N·mm
    expect(page.locator("tr.carried")).to_have_count(2)

    saved = download(page, "Trace")
    page.get_by_role("link", name="Verify a trace").click()
    page.locator("input[type=file]").set_input_files(saved)
    expect(page.locator(".banner.pass")).to_contain_text("consistent")
    altered = json.loads(saved.read_bytes())
    altered["values"]["sigma"]["value"] = 56.7
    files = page.evaluate_handle(
        "text => { const files = new DataTransfer(); files.items.add(new File([text], 't.json')); return files; }",
        json.dumps(altered),
    )
    page.locator(".drop").dispatch_event("drop", {"dataTransfer": files})
    expect(page.locator(".banner.fail")).to_contain_text("ALTERED")


def test_a_users_text_stays_text(page, folder):
    text = "<i id=markup>a & b</i>"
    write(
        folder / "methods/m.yaml",
        f"""
        title: {text}
        source: {text}
        quantities:
          x: {{name: "{text}", note: "{text}", symbol: "{text}"}}
          y: {{name: "{text}"}}
          word: {{type: text}}
        steps:
          - {{formula: y = 2*x, note: "{text}", section: "{text}"}}
          - {{check: y < 1, name: "{text}", message: "{text} {{word}}"}}
        examples: [{{name: "{text}", given: {{x: 1}}, expect: {{y: 2}}}}]
        """,
    )
    shown = {"methods": ".topics", "run": ".steps", "graph": ".canvas", "audit": ".claims", "edit": ".trials"}
    for tab, part in shown.items():
        page.goto(f"/#/en/{tab}/m?x=1&word=<i id=markup>")
        expect(page.locator(part)).to_contain_text(text)
        expect(page.locator("#markup")).to_have_count(0)


def test_every_phrase_is_in_three_languages(page):
    page.goto("/")
    phrases = page.evaluate("import('/static/phrases.js').then(module => module.PHRASES)")
    assert not [name for name, texts in phrases.items() if len(texts) != 3 or not all(texts)]
