"""What the recording in an exported web page holds, and how it keeps within its size."""

import json
import re
import zlib
from base64 import b64decode

from scoreseq.explorer.links.link import joined
from scoreseq.explorer.page.web_page import LARGEST_RECORDING, web_page_html
from scoreseq.explorer.stories.state import state_of


def recorded(link):
    packed = re.search('id="recording">(.*?)<', web_page_html(f"https://example.org/a/{link}"))[1]
    recording = json.loads(zlib.decompress(b64decode(packed)))
    pages = [
        "".join(recording["pieces"][k] for k in step) for step in recording["screens"]["large"]
    ]
    return len(packed), recording["names"], pages


def test_every_step_is_there_and_every_link_leads_to_the_live_site():
    _, names, pages = recorded("#/rotate")
    assert names == [step.name for step in state_of("#/rotate").story.steps]
    addresses = re.findall('href="([^"]*)"', "".join(pages))
    assert addresses
    assert all(address.startswith("https://example.org/a/#/") for address in addresses)


def test_a_story_of_very_many_steps_leaves_out_repeats_and_says_so():
    link = f"#/rotate?s={joined(range(60))}&j=20"
    size, names, pages = recorded(link)
    steps = state_of(link).story.steps
    assert size <= LARGEST_RECORDING
    assert {step.run for step in steps} == {name.rstrip("-0123456789") for name in names}
    assert f"{len(steps) - len(names)} similar steps" in pages[0]
    assert pages[-1].count("<option value=") == len(names) + 4  # and the four speeds
