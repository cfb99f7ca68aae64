"""What a kernelspec starts."""

from ipykernel.kernelapp import IPKernelApp

from bezout_kernel.protocol.kernel import BezoutKernel

if __name__ == "__main__":
    IPKernelApp.launch_instance(kernel_class=BezoutKernel)
