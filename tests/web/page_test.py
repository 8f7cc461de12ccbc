"""Exports web pages with the real program, whose path is in EPIPHASE, and uses them in Chromium."""

import json
import math
import os
import re
import struct
import subprocess
import tempfile
import unittest
from pathlib import Path

from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys

from browser import Browser


class PageTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        scratch = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
        cls.addClassCleanup(scratch.cleanup)
        cls.folder = Path(scratch.name)
        cls.epiphase("export", "--gallery", cls.folder / "all")
        cls.ids = cls.epiphase("list").split()
        cls.browser = Browser(cls.folder)
        cls.addClassCleanup(cls.browser.driver.quit)

    @staticmethod
    def epiphase(*arguments):
        return subprocess.run([os.environ["EPIPHASE"], *arguments], check=True, capture_output=True, text=True,
                              env={**os.environ, "LC_ALL": "C.UTF-8"}).stdout

    def setUp(self):
        self.browser.resize(1280, 720)
        self.browser.driver.get("about:blank")
        self.browser.requests()

    def tearDown(self):
        self.assertEqual(self.browser.console_errors(), [])
        own = re.compile(r"blob:|data:|file:.*\.html")
        self.assertEqual([url for url in self.browser.requests() if not own.match(url)], [])

    def open(self, name, address=""):
        self.browser.open(self.folder / "all" / f"{name}.html", address)

    def export(self, source, *options):
        page = self.folder / "own.html"
        self.epiphase("export", source, "--out", page, *options)
        return page

    def find(self, selector):
        return self.browser.driver.find_element(By.CSS_SELECTOR, selector)

    def text(self, selector):
        return self.find(selector).get_attribute("textContent")

    def click(self, selector):
        self.find(selector).click()
        self.browser.settle()

    def field(self, name):
        return self.find(f'input[type="text"][name="{name}"]')

    def shown(self, name):
        return self.field(name).get_attribute("value")

    def type(self, name, text):
        self.field(name).send_keys(Keys.CONTROL, "a")
        self.field(name).send_keys(text, Keys.ENTER)
        self.browser.settle()

    def address(self):
        self.browser.wait_until(lambda: self.browser.value("location.hash.slice(1) === solvedAddress"))
        return self.browser.value("location.hash.slice(1)")

    def pixels(self, plot, colour):
        """How many pixels of a plot have exactly this colour."""
        return self.browser.value(f"""(() => {{
            const copy = new OffscreenCanvas(1400, 900).getContext("2d");
            copy.drawImage(canvases[{plot}], 0, 0);
            const pixels = new Uint32Array(copy.getImageData(0, 0, 1400, 900).data.buffer);
            return pixels.filter(own => own === {colour}).length;
        }})()""")

    def pen(self, plot):
        left, top = self.browser.point_in(("#time", "#phase")[plot], 0, 0)
        x, y = self.browser.value(f"plotViews[{plot}].pen")
        return left + x, top + y

    def assert_same_numbers(self, *source):
        own = self.browser.value("connection.send({type: 'numbers'})")["numbers"]
        for name, wanted in json.loads(self.epiphase("analyze", *source))["variables"].items():
            for key in ("peak", "last"):
                if wanted[key] is not None:
                    close = math.isclose(own[name][key], wanted[key], rel_tol=1e-6, abs_tol=1e-9 * abs(wanted["peak"]))
                    self.assertTrue(close, (source, name, key, own[name][key], wanted[key]))

    def test_every_built_in_model_has_the_desktops_numbers(self):
        for name in (own for own in self.ids if not own.startswith("lesson-")):
            self.open(name)
            self.assert_same_numbers(name)
            for axes, data in self.browser.value("plotViews.map(plot => plot.layers.map(own => own.length))"):
                self.assertGreater(axes, 6, name)
                self.assertGreater(data, 0, name)

    def test_every_lesson_keeps_its_steps_and_questions_in_both_languages(self):
        for name in (own for own in self.ids if own.startswith("lesson-")):
            self.open(name)
            steps = json.loads(self.text("#epiphase-scenario"))["lesson"]["steps"]
            seen = self.browser.value("""(async () => {
                const seen = [];
                for (let more = true; more; await connection.send({type: "turn", by: 1})) {
                    for (let language = 0; language < 2; ++language) {
                        seen.push([byId("lesson-words").textContent, byId("figures").textContent.includes("?")]);
                        await connection.send({type: "language"});
                    }
                    more = !byId("next").disabled;
                }
                return seen;
            })()""")
            wanted = [(step[part][language], part == "question") for step in steps for part in ("question", "words")
                      if step[part]["en"] for language in ("en", "ja")]
            self.assertEqual(len(seen), len(wanted), name)
            for (words, hidden), (own, asks) in zip(seen, wanted):
                self.assertTrue(words.endswith(own) and (hidden or not asks), (name, words))

    def test_a_slider_follows_the_mouse_a_finger_and_the_keys(self):
        for touch in (False, True):
            self.browser.resize(*((360, 640) if touch else (1280, 720)), touch)
            self.open("sir")
            before = self.text("#figures")
            track = 'input[type="range"][name="R0"]'
            self.browser.drag(self.browser.point_in(track, 0.27), self.browser.point_in(track, 0.5), touch)
            self.assertAlmostEqual(float(self.shown("R0")), 5, delta=0.3)
            self.assertNotEqual(self.text("#figures"), before)
            self.assertEqual(self.address(), "R0=" + self.shown("R0"))
        self.open("sir")
        self.find(track).send_keys(Keys.ARROW_RIGHT)
        self.browser.settle()
        self.assertEqual(self.find(track).get_attribute("aria-valuetext"), "2.6")
        self.assertIn("Basic reproduction number", self.find(track).accessible_name)
        self.assertIn("Basic reproduction number", self.field("R0").accessible_name)

    def test_a_row_follows_its_value_after_typing_that_changed_nothing_and_a_touch_that_scrolled(self):
        self.open("sir")
        track = self.find('input[type="range"][name="R0"]')
        self.field("R0").send_keys(Keys.END, "7", Keys.BACKSPACE, Keys.TAB)
        for kind in ("pointerdown", "pointercancel"):
            self.browser.driver.execute_script(f"arguments[0].dispatchEvent(new PointerEvent('{kind}'))", track)
        before = int(track.get_attribute("value"))
        self.browser.value("connection.send({type: 'slide', name: 'R0', share: 0.9})")
        self.assertGreater(float(self.shown("R0")), 8)
        self.assertGreater(int(track.get_attribute("value")), before + 500)

    def test_a_drag_during_playback_does_not_pile_up_work(self):
        self.open("sir")
        waiting = self.browser.value("""(() => {
            for (let step = 1; step <= 50; ++step) {
                send({type: "cursor", share: step / 100});
                send({type: "slide", name: "R0", share: step / 100});
            }
            return connection.queue.slice(1).map(own => [own.command.type, own.command.share]);
        })()""")
        self.assertEqual(waiting, [["cursor", 0.5], ["slide", 0.5]])

    def test_the_start_and_a_period_can_be_dragged(self):
        page = self.export("sir", "--scale", "beta=0.5@10:30")
        for touch in (False, True):
            self.browser.resize(*((360, 640) if touch else (1280, 720)), touch)
            self.browser.open(page)
            x, y = self.pen(1)
            scrolled = self.browser.value("scrollY")
            self.browser.drag((x, y), (x - 60, y - 50), touch)
            self.assertEqual(self.browser.value("scrollY"), scrolled)
            self.assertIn("I(0)=", self.address())
            self.assertIn("also changes", self.text("#notes"))
            left, _, right, _ = self.browser.value("plotViews[0].targets[0]")
            x, y = self.browser.point_in("#time", 0)
            self.browser.drag((x + (left + right) / 2, y), (x + right + 40, y), touch)
            self.assertGreater(float(self.shown("scale1.length")), 22)
            figures = self.text("#figures")
            self.browser.open(page, self.address())
            self.assertEqual(self.text("#figures"), figures)

    def test_a_link_holds_the_values_and_a_bad_one_gets_a_message(self):
        self.open("sir", "R0=1.9&gamma=0.25")
        self.assertEqual((self.shown("R0"), self.shown("gamma")), ("1.9", "0.25"))
        self.assert_same_numbers("sir", "--set", "R0=1.9", "--set", "gamma=0.25")
        self.assertFalse(self.find("#message").is_displayed())
        for bad, cause in (("R0=-1", "-1"), ("R0=abc", "abc"), ("Q=1", "Q"), ("%ff%00=%", "left out"), ("R0", "R0"),
                           ("@until=0", "0"), ("scale1.start=3", "scale1.start"), ("@lang=xx", "en, ja")):
            self.open("sir", bad + "&%CE%B3=1/4")
            self.assertIn(cause, self.find("#message").text, bad)
            self.assertEqual(self.shown("gamma"), "0.25", bad)
        self.type("R0", "３")
        self.click("#dismiss")
        self.assertEqual((self.shown("R0"), self.find("#message").is_displayed()), ("3", False))
        self.browser.value("location.hash = 'R0=4'")
        self.browser.wait_until(lambda: self.shown("R0") == "4")
        self.click("#reset")
        self.assertEqual((self.shown("R0"), self.address()), ("2.5", ""))

    def test_a_mistake_in_a_field_is_explained_in_either_language(self):
        self.open("sir")
        self.type("gamma", "-2")
        english = self.text("#mistake-2")
        self.assertIn("γ", english)
        self.click("#language")
        self.assertNotEqual(self.text("#mistake-2"), english)
        self.assertIn("感染者のピーク", self.text("#figures"))
        self.assertEqual((self.browser.value("document.documentElement.lang"), self.address()), ("ja", "@lang=ja"))
        self.browser.open(self.export("sir", "--lang", "ja"))
        self.assertEqual(self.text("#language"), "English")

    def test_pins_playback_prediction_and_the_picture(self):
        red = 0xff005ed5
        self.open("sir")
        whole = self.pixels(0, red)
        self.click("#pin")
        self.type("R0", "4")
        self.assertIn("= 2.5", self.text("#pins"))
        self.click("#pins button")
        self.click("#predict")
        self.assertIn("?", self.text("#figures"))
        self.assertLess(self.pixels(0, red), whole / 3)
        self.browser.drag(self.browser.point_in("#time", 0.2, 0.8), self.browser.point_in("#time", 0.5, 0.4))
        self.click("#play")
        self.browser.wait_until(lambda: self.browser.value("shown.cursor > 0.02"))
        self.assertIn("Day", self.text("#readout"))
        self.find("#cursor").send_keys(Keys.END)
        self.browser.settle()
        self.assertIn("you drew", self.text("#notes"))
        self.assertGreater(self.pixels(0, red), whole / 2)
        self.click("#save")
        picture = self.folder / "epiphase.png"
        self.browser.wait_until(picture.exists)
        self.assertEqual(struct.unpack(">II", picture.read_bytes()[16:24]), (1920, 1080))

    def test_a_task_is_checked_and_its_step_is_in_the_link(self):
        self.open("lesson-vaccination")
        while "Task" not in self.text("#remarks"):
            self.click("#next")
        self.assertNotIn("done", self.text("#remarks"))
        goal = json.loads(self.text("#epiphase-scenario"))["lesson"]["steps"][-1]["task"]["goals"]
        self.type("vacc", str(100 * next(own["bound"] for own in goal if own["quantity"] == "vacc")))
        self.assertIn("Task done", self.text("#remarks"))
        self.open("lesson-vaccination", self.address())
        self.assertIn("Task done", self.text("#remarks"))

    def test_a_task_that_frees_the_capacity_line_gets_no_slider_for_it(self):
        built_in = Path(__file__).parents[2] / "resources/lessons/lesson-three-levers.epiphase"
        file = json.loads(built_in.read_text(encoding="utf-8"))
        step = next(own for own in file["lesson"]["steps"] if "capacity" in own["scenario"]["view"])
        step["task"] = {"goals": [{"quantity": "final_size", "bound": 0.65}], "free": ["@capacity", "vacc"]}
        file["lesson"]["steps"] = [step]
        source = self.folder / "capacity.epiphase"
        source.write_text(json.dumps(file), encoding="utf-8")
        self.browser.open(self.export(source))
        names = self.browser.value("[...document.querySelectorAll('#sliders [type=range]')].map(own => own.name)")
        self.assertIn("vacc", names)
        self.assertNotIn("@capacity", names)

    def test_a_students_own_model_works_and_its_words_stay_text(self):
        words = "</script><img src=x onerror=alert(1)><!--<script>%1 &amp;"
        model = self.folder / "own.model"
        model.write_text(f'# {words}\nd兎/dt = ｒ*兎(t − τ)*(1 − 兎/K)\nr = 0.5; K = 10; τ = 1; 兎(0) = 1\n'
                         f'@title "{words}"\n@slider r, label "{words}"\n')
        page = self.export(model)
        self.browser.open(page)
        self.assertEqual((self.text("h1"), self.browser.driver.title), (words, words))
        self.assertIn(words, self.text("#label-0"))
        self.assertEqual(self.browser.value("document.images.length"), 0)
        self.assert_same_numbers(model)
        self.assertEqual(self.epiphase("solve", page), self.epiphase("solve", model))

    def test_the_policy_refuses_any_request(self):
        self.open("sir")
        self.assertEqual(self.browser.value("""new Promise(done => {
            document.onsecuritypolicyviolation = event => done(event.effectiveDirective);
            fetch(location.href).catch(() => {});
        })"""), "connect-src")
        self.assertNotEqual(self.browser.console_errors(), [])

    def test_it_works_in_a_frame_and_the_index_links_every_page(self):
        outer = self.folder / "course.html"
        for sandbox in ("", 'sandbox="allow-scripts"'):
            outer.write_text(f'<link rel="icon" href="data:,">'
                             f'<iframe {sandbox} width="800" height="600" src="all/sir.html#R0=3"></iframe>')
            self.browser.driver.get(outer.as_uri())
            self.browser.driver.switch_to.frame(0)
            self.browser.settle()
            self.assertEqual(self.shown("R0"), "3")
            self.type("R0", "0.5")
            self.assertIn("No epidemic", self.text("#sentence"))
        self.browser.driver.get((self.folder / "all" / "index.html").as_uri())
        self.assertEqual(self.browser.value("[...document.links].map(link => link.getAttribute('href'))"),
                         [name + ".html" for name in self.ids])

    def test_nothing_juts_out_from_a_phone_to_a_projector(self):
        for name in ("sir", "lesson-three-levers", "sir-age"):
            for language in ("en", "ja"):
                self.open(name, "@lang=" + language)
                for width, height in ((360, 640), (820, 1180), (1366, 650), (1920, 1080)):
                    self.browser.resize(width, height, width < 1000)
                    self.browser.settle()
                    self.assertLessEqual(self.browser.value("document.documentElement.scrollWidth"), width, name)
                    self.assertEqual(self.browser.value("plotViews[0].size"),
                                     self.browser.value("[canvases[0].clientWidth, canvases[0].clientHeight]"))

    def test_a_long_run_can_be_stopped(self):
        self.open("lotka-volterra")
        self.browser.value("location.hash = '@until=1e9'")
        self.browser.wait_until(self.find("#stop").is_displayed)
        self.click("#stop")
        self.assertIn("could not be solved", self.text("#messages"))
        self.assert_same_numbers("lotka-volterra")


if __name__ == "__main__":
    unittest.main()
