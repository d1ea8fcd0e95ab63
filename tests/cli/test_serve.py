import queue
import socket
from argparse import Namespace

import pytest

from scoreseq.cli import serve
from scoreseq.errors import ScoreSeqError


def test_a_port_that_is_taken_is_named_with_a_way_out(tmp_path):
    with socket.create_server((serve.HOST, 0)) as other:
        port = other.getsockname()[1]
        with pytest.raises(ScoreSeqError, match=f"Port {port} is already in use.*--port"):
            serve.serve(tmp_path, Namespace(port=port, no_open=True))


@pytest.mark.parametrize("port", [-1, 65536])
def test_a_number_that_is_no_port_is_refused(tmp_path, port):
    with pytest.raises(ScoreSeqError, match="0 to 65535"):
        serve.serve(tmp_path, Namespace(port=port, no_open=True))


def test_a_checkout_without_a_site_says_how_to_build_one(tmp_path, monkeypatch):
    monkeypatch.setattr(serve, "PACKAGE", tmp_path / "scoreseq")
    with pytest.raises(ScoreSeqError, match=r"build\.py serve"):
        serve.run(Namespace(port=0, no_open=True))


def test_the_browser_is_opened_at_the_address_and_ctrl_c_is_clean(tmp_path, monkeypatch, capsys):
    opened = queue.Queue()

    def interrupt(server):
        raise KeyboardInterrupt

    monkeypatch.setattr(serve.webbrowser, "open", opened.put)
    monkeypatch.setattr(serve.SiteServer, "serve_forever", interrupt)
    assert serve.serve(tmp_path, Namespace(port=0, no_open=False)) == 0
    assert opened.get(timeout=10) in capsys.readouterr().out
