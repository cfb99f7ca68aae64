"""Running cells in this process."""

from bezout.errors import Source
from bezout.languages.catalogue import LANGUAGES
from bezout.languages.session import Output


class Recorder(Output):
    def __init__(self):
        self.text, self.warnings, self.values, self.result = "", [], [], None

    def write(self, text):
        self.text += text

    def warn(self, text):
        self.warnings.append(text)

    def show(self, value, last):
        self.text += value.text + "\n"
        self.values.append(value)
        self.result = value if last else self.result

    def clear(self):
        self.text = ""

    def fail(self, error):
        raise error


class Notebook:
    """Call it with a cell to get the text that the cell prints."""

    def __init__(self, language="singular"):
        self.session = LANGUAGES[language].start()

    def run(self, code, name=""):
        output = Recorder()
        self.session.run(Source(code, name), output)
        return output

    def __call__(self, code):
        return self.run(code).text.removesuffix("\n")


def singular(code):
    return Notebook()(code)


def axiom(code):
    return Notebook("axiom")(code)
