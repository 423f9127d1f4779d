"""Time from dropping a workbook of orders to their table in the page: python -m benchmarks.orders URL"""

import statistics
import time
from io import BytesIO

from playwright.sync_api import Page, expect
from xlsxwriter import Workbook

from benchmarks import batch, chromium
from benchmarks.random_jobs import Json

HEADINGS = ("Order no.", "SKU", "Length (mm)", "Width (mm)", "Height (mm)", "Quantity", "Unit weight (kg)", "Rotation")
FIELDS = ("id", "length", "width", "height", "quantity", "weight", "rotation")


def workbook(orders: list[Json]) -> bytes:
    file = BytesIO()
    with Workbook(file, {"in_memory": True}) as book:
        sheet = book.add_worksheet("Orders")
        lines = ((number, item) for number, order in enumerate(orders, 1001) for item in order["items"])
        sheet.write_row(0, 0, HEADINGS)
        for row, (number, item) in enumerate(lines, 1):
            sheet.write_row(row, 0, [f"SO-{number}", *(item[field] for field in FIELDS)])
    return file.getvalue()


def mixed_cartons(page: Page) -> int:
    """In the stored plan, by the items' orders and not by the plan's own word."""
    load = page.request.get(page.url.replace("/loads/", "/api/v1/loads/")).json()
    run = page.request.get(f"/api/v1/runs/{load['latest_run']}/").json()
    order_of = {item["id"]: item["order"] for item in run["job"]["items"]}
    return sum(len({order_of[one["item"]] for one in each["placements"]}) > 1 for each in run["plan"]["containers"])


def main() -> None:
    parser = chromium.server_parser(__doc__)
    parser.add_argument("--orders", type=int, default=200, help="of 1 to 15 pieces each (default: 200)")
    parser.add_argument("--runs", type=int, default=3, help="each with other orders (default: 3)")
    arguments = parser.parse_args()
    times = []
    with chromium.chromium() as browser:
        for seed in range(arguments.runs):
            page = chromium.open_planner(browser, arguments.url)
            files = chromium.dragged_file(page, "orders.xlsx", workbook(batch.orders(arguments.orders, seed)))
            started = time.perf_counter()
            page.get_by_role("region", name="Cargo").dispatch_event("drop", {"dataTransfer": files})
            page.locator("dialog button.primary", has_text=f"Plan {arguments.orders:,} orders").click()
            previewed = time.perf_counter() - started
            expect(page.locator(".answer")).to_contain_text("Planned in")
            expect(page.locator(".orders tfoot")).to_be_visible()
            times.append(time.perf_counter() - started)
            print(
                f"Preview after {previewed:.1f} s, table after {times[-1]:.1f} s.",
                page.locator(".verdict").inner_text(),
            )
            print(f"Cartons that hold two orders: {mixed_cartons(page)}")
            page.close()
    print(f"From the drop to the table: median {statistics.median(times):.1f} s, slowest {max(times):.1f} s")


if __name__ == "__main__":
    main()
