"""rockrules serve"""

import socket
import sys
import webbrowser

from rockrules.cli.console import tell
from rockrules.cli.options import Run
from rockrules.errors import RockrulesError, import_extra

_EVERY_ADDRESS = ("0.0.0.0", "::")


def serve_page(run: Run, host: str, port: int, browser: bool) -> None:
    *_, uvicorn = (import_extra(module, "web") for module in ("fastapi", "python_multipart", "uvicorn"))
    from rockrules.web.app import create_app
    from rockrules.web.guards import LOOPBACK_NAMES

    setup = run.setup
    setup.plan(setup.candidates)
    try:
        listener = socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError as error:
        raise RockrulesError(f"Cannot listen on {host}, port {port} ({error.strerror}). Try --port 0.") from None
    name = socket.gethostname() if host in _EVERY_ADDRESS else host
    address = f"http://{f'[{name}]' if ':' in name else name}:{listener.getsockname()[1]}/"
    tell(f"The page is at {address} (Ctrl-C stops it).")
    if host not in LOOPBACK_NAMES:
        tell("It has no password: anyone who can reach this address can use it.")
    if browser and sys.stderr.isatty():
        webbrowser.open(address)
    app = create_app(setup.options, tuple(dict.fromkeys([*LOOPBACK_NAMES, name.lower()])))
    uvicorn.Server(uvicorn.Config(app, log_level="warning")).run([listener])
