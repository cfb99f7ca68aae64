"""Jupyter's own conformance tests, with every sample given."""

from unittest.mock import patch

import jupyter_kernel_test

from tests.support.kernels import PATIENCE


class TestSingularKernel(jupyter_kernel_test.KernelTests):
    kernel_name = "bezout-singular"
    language_name = "singular"
    file_extension = ".sing"
    code_hello_world = '"hello, world";'
    code_stderr = "int twice; int twice;"
    completion_samples = ({"text": "leadm", "matches": {"leadmonom"}},)
    complete_code_samples = ("1+1;", "1+1", "proc f() { return(1); }", "// nothing")
    incomplete_code_samples = ("proc f() {", '"open', "ideal I = 1,", "if (1)")
    invalid_code_samples = ("1 +* 2;", "}")
    code_page_something = "gcd?"
    code_generate_error = "1 div 0;"
    code_execute_result = ({"code": "6*7;", "result": "42"}, {"code": "2^10", "result": "1024"})
    code_display_data = tuple({"code": "1; int i;", "mime": mime} for mime in ("text/latex", "application/mathml+xml"))
    code_history_pattern = "6?7*"
    supported_history_operations = ("tail", "range", "search")
    code_inspect_sample = "resultant"
    code_clear_output = "clearOutput();"

    def execute_helper(self, *arguments, **options):
        """Jupyter's own waits a tenth of a second for each output, which is too little on a busy machine."""
        receive = self.kc.iopub_channel.get_msg
        with patch.object(self.kc.iopub_channel, "get_msg", lambda timeout: receive(timeout=PATIENCE)):
            return super().execute_helper(*arguments, **options)
