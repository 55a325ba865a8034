"""Usage: slang.py ARGUMENT...
slang with those arguments, from pyslang. A warning fails.
"""

import shlex
import sys

from pyslang.driver import Driver

driver = Driver()
driver.addStandardArgs()
passed = (
    driver.parseCommandLine(shlex.join(["slang", "-Werror", *sys.argv[1:]]))
    and driver.processOptions()
    and driver.parseAllSources()
    and driver.runFullCompilation(quiet=True)
)
sys.exit(0 if passed else 1)
