"""Each format is opened again, and must hold what the trace holds."""

import io
import json
import re
import zipfile

import docx
import pypdf
import pytest

import metodika
from metodika.reports.formats import note_bytes
from metodika.reports.fragments import figures_html, fragment_style, steps_html
from notes import M, Page, W, html_formulas, pdf_pages, said, spaced, word_body, word_formulas, word_paragraphs

MARKUP = 'a < b & c <script>alert(1)</script> #panic("x") $x^2$ *b* _i_ `c` \\ [l](u) @ref // {0} | ]]>'


@pytest.fixture(scope="module")
def key():
    return metodika.run("shafts/key", {"d": 18, "T": 3.173, "l": 17}).trace


@pytest.fixture(scope="module")
def fit():
    return metodika.run("fits/fit", {"D": 50, "fit": "H7/p6"}).trace


@pytest.fixture
def marked(trace_of):
    text = json.dumps(MARKUP)
    trace = trace_of(
        f"x: {{name: {text}, symbol: {text}}}, y: {{name: {text}}}, t: {{type: text}}, xs: {{name: {text}}}",
        f"{{formula: y = 2*x, section: {text}, note: {text}, source: {text}}}",
        f"{{check: y < x, name: {text}}}",
        "formula: xs = x*[1, 2, 3, 4]",
        more=f"figures: [{{kind: plot, title: {text}, x: xs, y: [xs, x]}}]",
        given={"x": 1, "t": MARKUP},
    )
    return trace | {"job": dict.fromkeys(("title", "author", "organisation", "date", "note"), MARKUP)}


@pytest.mark.parametrize("form", ["docx", "pdf", "html", "md"])
def test_a_format_holds_the_results_the_standard_and_the_hash(key, form):
    data = note_bytes(key, form, "en")
    readers = {"docx": word_paragraphs, "pdf": pdf_pages, "html": lambda data: [Page(data.decode()).text]}
    text = " ".join(readers.get(form, lambda data: [data.decode()])(data))
    # 2·3173 / (18·(17 − 6)·(6 − 3.5)) = 12.82
    assert key["values"]["sigma"]["value"] == pytest.approx(12.82, abs=0.005)
    assert {"12.82", "3173", "3.5", "18", "17"} <= set(re.findall(r"\d+(?:\.\d+)?", text))
    assert "23360-78" in text
    assert key["files"]["methods/shafts/key.yaml"]["sha256"] in text


def test_word_and_html_have_the_same_formulas(key):
    formulas = word_formulas(note_bytes(key, "docx", "ru"))
    assert len(formulas) > 2
    assert [one.replace(" ", "") for one in formulas] == [
        one.replace(" ", "") for one in html_formulas(note_bytes(key, "html", "ru"))
    ]


def test_word_has_native_equations_with_their_indices(trace_of):
    trace = trace_of("sigma_H1: {}, x: {}", "formula: sigma_H1 = sqrt(x)/cbrt(x)", given={"x": 64})
    data = note_bytes(trace, "docx")
    assert word_formulas(data) == ["σ_H1=((sqrt(x))/(cbrt(x)))=((sqrt(64))/(cbrt(64)))=2."]
    assert len(list(word_body(data).iter(M + "degHide"))) == 2
    assert not [name for name in zipfile.ZipFile(io.BytesIO(data)).namelist() if name.startswith("word/media")]


def test_word_is_a4_with_real_headings_and_numbered_captions(fit):
    data = note_bytes(fit, "docx", "uk")
    document = docx.Document(io.BytesIO(data))
    section = document.sections[0]
    assert (round(section.page_width.mm), round(section.page_height.mm)) == (210, 297)
    headings = [one.text for one in document.paragraphs if one.style.name == "Heading 1"]
    assert (headings[0], headings[-1]) == ("1 Вихідні дані", "Перелік джерел посилання")
    fields = [one.text.split()[:2] for one in word_body(data).iter(W + "instrText")]
    assert fields.count(["SEQ", "Таблиця"]) == len(document.tables)
    assert fields.count(["SEQ", "Рисунок"]) == len(document.inline_shapes) == 1


def test_a_long_word_note_has_contents_that_refer_to_its_headings(trace_of):
    keys = [f"x{place}" for place in range(70)]
    steps = [f"{{formula: {key} = {place} + 1, section: Part {place // 30}}}" for place, key in enumerate(keys)]
    body = word_body(note_bytes(trace_of(", ".join(f"{key}: {{}}" for key in keys), *steps), "docx"))
    targets = [one.text.split()[1] for one in body.iter(W + "instrText") if "PAGEREF" in one.text]
    assert targets == [one.get(W + "name") for one in body.iter(W + "bookmarkStart")]
    assert len(targets) == 5


def test_a_pdf_has_every_letter_in_fonts_of_its_own(trace_of):
    title = "Розрахунок валів: ґ, є, ї, σ"
    letters = "абвгдеёжзийклмнопрстуфхцчшщъыьэюяґєії αβγδεζηθικλμνξπρστυφχψω"
    name = f"{letters} {letters.upper()}"
    trace = trace_of(f"x: {{name: {name}}}, y: {{}}", f"{{formula: y = x, section: '{title}'}}", given={"x": 1})
    data = note_bytes(trace, "pdf", "uk")
    text = spaced(" ".join(pdf_pages(data)))
    assert title in text
    assert set(name) <= set(text)
    pages = pypdf.PdfReader(io.BytesIO(data)).pages
    fonts = {font.get_object()["/BaseFont"] for page in pages for font in page["/Resources"]["/Font"].values()}
    assert all(re.search("Libertinus|NewCM", font) for font in fonts)
    assert [round(float(side) * 25.4 / 72) for side in pages[0].mediabox[2:]] == [210, 297]


def test_a_pdf_has_contents_and_page_numbers_and_on_request_the_frame(key):
    plain, framed = (pdf_pages(note_bytes(key, "pdf", "ru", frame)) for frame in (False, True))
    assert "Содержание" in plain[0]
    assert [page.split()[-1] for page in plain] == [str(number + 1) for number in range(len(plain))]
    assert "№ докум." not in " ".join(plain)
    assert ["№ докум." in page for page in framed] == [False] + [True] * (len(framed) - 1)
    assert ["Листов" in page for page in framed] == [False, True] + [False] * (len(framed) - 2)


def test_a_table_that_goes_on_says_so(trace_of):
    trace = trace_of("x: {}, y: {}", "formula: y = sum(x)", given={"x": list(range(60))})
    first, second, *_ = pdf_pages(note_bytes(trace, "pdf", "en"))
    assert ("Table 1 – " in first, "Table 1, continued" in first, "Table 1, continued" in second) == (True, False, True)


def test_html_asks_for_nothing_outside_and_every_link_leads_somewhere(fit):
    html = note_bytes(fit, "html", "en").decode()
    elements = Page(html).elements
    ids = [attributes["id"] for _, attributes in elements if "id" in attributes]
    targets = [attributes["href"] for _, attributes in elements if "href" in attributes]
    assert len(ids) == len(set(ids))
    assert "#q-ES" in targets
    assert {target.removeprefix("#") for target in targets} <= set(ids)
    assert {"math", "svg"} <= {tag for tag, _ in elements}
    assert not re.search(r"<script|<link|src=|@import|https?:|url\((?!#)", html)


def test_fragments_keep_the_figures_apart_and_name_each_symbol(fit):
    steps = steps_html(fit, "en")
    attributes = [held for _, held in Page(steps).elements]
    assert {"D", "ES", "ei"} <= {held.get("data-key") for held in attributes}
    assert {"D", "ES"} <= {key for held in attributes for key in held.get("data-gives", "").split()}
    assert ("<svg" in steps, figures_html(fit, "en").count("<svg")) == (False, 1)
    assert all(".note " in rule for rule in fragment_style().splitlines())


def test_markdown_has_tex_tables_and_its_figure_inside(fit, key):
    text = note_bytes(key, "md", "ru").decode()
    assert r"\dfrac{2 \cdot 3173}{18 \cdot 11 \cdot \left( 6 - 3{,}5 \right)} = 12{,}82" in text
    assert "| :-- | :-: | :-: | :-: |" in text
    assert "[figure-1]: data:image/png;base64,iVBOR" in note_bytes(fit, "md", "en").decode()


def test_markup_stays_text_in_word(marked):
    assert said(marked).count(MARKUP) > 10


def test_markup_stays_text_in_a_pdf(marked):
    text = "".join("".join(pdf_pages(note_bytes(marked, "pdf", frame=True))).split())
    assert text.count(MARKUP.replace(" ", "")) > 10


def test_markup_stays_text_in_html(marked):
    page = Page(note_bytes(marked, "html").decode())
    assert "script" not in {tag for tag, _ in page.elements}
    assert page.text.count(MARKUP) > 10


def test_markup_stays_text_in_markdown(marked):
    text = note_bytes(marked, "md").decode()
    assert re.sub(r"\\(.)", r"\1", text.splitlines()[0]) == f"# {MARKUP}"
    assert not re.search(r"(?<!\\)<|(?<!\\)\]\(|(?<!\\)`", text)


@pytest.mark.parametrize("form", ["docx", "pdf", "html", "md"])
def test_control_characters_do_not_reach_a_file(key, form):
    data = note_bytes(key | {"job": {"title": "one\x00\x1b\ntwo\ufffe", "author": "x" * 300}}, form)
    readers = {"docx": word_paragraphs, "pdf": pdf_pages}
    assert "one two" in " ".join(readers.get(form, lambda data: [data.decode()])(data))


@pytest.mark.parametrize("form", ["pdf", "html", "md"])
def test_the_same_trace_gives_the_same_bytes(fit, form):
    assert note_bytes(fit, form) == note_bytes(fit, form)


def test_a_symbol_of_several_letters_is_no_command_to_libreoffice(trace_of):
    body = word_body(note_bytes(trace_of("IT: {}, x: {}", "formula: x = 2*IT", given={"IT": 1}), "docx"))
    normal = {run.find(M + "t").text: run.find(f"{M}rPr/{M}nor") is not None for run in body.iter(M + "r")}
    assert (normal["IT"], normal["x"]) == (True, False)
