import http.client
import re
import subprocess
import sys

import pytest

from support import write


@pytest.fixture
def port(course):
    command = [sys.executable, "-m", "relbook", "serve", str(course), "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        yield int(re.search(r"localhost:(\d+)", server.stdout.readline())[1])
        server.terminate()


def get(port, path, host=None):
    connection = http.client.HTTPConnection("127.0.0.1", port)
    connection.request("GET", path, headers={"Host": host} if host else {})
    response = connection.getresponse()
    result = response.status, response.read()
    connection.close()
    return result


def test_the_page_follows_edits_and_shows_mistakes(course, port, browser):
    page = browser.new_page()
    page.goto(f"http://127.0.0.1:{port}/en/01-first/shown.html")
    write(course, {"01-first/shown.yaml": "kind: availability\ngiven:\n  mtbf: -1\n  mttr: 1"})
    page.get_by_role("alert").filter(has_text="shown.yaml:3: given.mtbf").wait_for()
    write(course, {"01-first/shown.yaml": "kind: availability\ngiven: {mtbf: 7, mttr: 1}"})
    page.locator(".answer", has_text="0.875").wait_for()
    assert page.inner_text("#mistakes") == ""


def test_only_the_site_is_served(port):
    assert get(port, "/en/01-first/01-first-handout.pdf")[1].startswith(b"%PDF")
    for path in ("/course.yaml", "/01-first/set.yaml", "/en/../../course.yaml", "/%2e%2e/course.yaml"):
        assert get(port, path)[0] == 404
    assert get(port, "/", host="elsewhere.example:80")[0] == 403
