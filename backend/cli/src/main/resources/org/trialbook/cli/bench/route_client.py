"""Calls the evaluations route with one point a call, over one connection.

Arguments: the route's URL, the function, the dimension and the number of calls.
Prints the CPU seconds and the wall-clock seconds that the calls took.
"""

import json
import random
import sys
import time
from http import HTTPStatus
from http.client import HTTPConnection
from urllib.parse import urlsplit

HEADERS = {"Content-Type": "application/json"}


def evaluate(connection: HTTPConnection, path: str, function: str, point: list[float]) -> float:
    request = {"function": function, "points": [point], "error": True}
    connection.request("POST", path, json.dumps(request).encode(), HEADERS)
    response = connection.getresponse()
    body = response.read()
    if response.status != HTTPStatus.OK:
        sys.exit(f"The route answered {response.status}: {body.decode()}")
    return float(json.loads(body)["values"][0])


def main() -> None:
    url, function, dimension, calls = sys.argv[1:]
    route = urlsplit(url)
    connection = HTTPConnection(route.netloc)
    point = [random.random() for _ in range(int(dimension))]
    cpu_start, wall_start = time.process_time(), time.perf_counter()
    for _ in range(int(calls)):
        evaluate(connection, route.path, function, point)
    print(time.process_time() - cpu_start, time.perf_counter() - wall_start)


if __name__ == "__main__":
    main()
