import json

from playwright.sync_api import expect

from benchmarks.chromium import open_example


def stop(planner):
    planner.button("Stop").click()
    expect(planner.answer).to_contain_text("Stopped early")
    run = planner.run()
    assert run["status"] == "stopped"
    planner.expect_drawn(len(run["plan"]["containers"][0]["placements"]))


def test_stop_keeps_the_best_plan_and_says_what_is_left(planner, endless_job):
    planner.open(endless_job)
    planner.start()
    expect(planner.answer).to_contain_text("of 400 pieces fit")
    expect(planner.page.get_by_role("figure", name="Progress of the search")).to_contain_text("fill")
    stop(planner)
    left = planner.run()["plan"]["unplaced"][0]
    expect(planner.findings).to_contain_text(f"{left['quantity']} × {left['item']}: {left['reason']}")


def test_a_reload_picks_the_run_up_again(planner, endless_job):
    planner.open(endless_job)
    planner.start()
    planner.page.reload()
    expect(planner.answer).to_contain_text("Looking for a better plan")
    stop(planner)
    answer = planner.answer.text_content()
    planner.page.reload()
    expect(planner.answer).to_have_text(answer)


def test_a_dropped_socket_is_opened_again(visit, endless_job):
    keep_sockets = """
        window.sockets = [];
        window.WebSocket = class extends WebSocket { constructor(url) { super(url); sockets.push(this); } };
    """
    planner = visit(lambda page: page.add_init_script(keep_sockets))
    planner.open(endless_job)
    planner.start()
    expect(planner.answer).to_contain_text("Looking for a better plan")
    planner.page.context.set_offline(True)
    planner.page.evaluate("sockets.at(-1).close()")
    expect(planner.answer).to_contain_text("The connection was lost")
    planner.page.context.set_offline(False)
    planner.page.wait_for_function("() => sockets.at(-1).readyState === WebSocket.OPEN")
    expect(planner.answer).to_contain_text("Looking for a better plan")
    stop(planner)


def test_a_plan_arrives_where_no_socket_can_be_opened(visit, small_job):
    planner = visit(lambda page: page.route_web_socket("**/ws/**", lambda socket: socket.close()))
    planner.open(small_job)
    planner.plan()
    planner.expect_drawn(8)


def test_the_page_says_when_the_engine_is_compiling(visit, small_job):
    """The test server's engine is warm, so its socket is stood in for."""
    message = json.dumps({"status": "compiling", "progress": None, "error": None})
    planner = visit(lambda page: page.route_web_socket("**/ws/**", lambda socket: socket.send(message)))
    planner.open(small_job)
    planner.start()
    expect(planner.answer).to_contain_text("Compiling the engine")


def test_a_plan_is_out_of_date_while_the_cargo_differs(planner, small_job):
    planner.open(small_job)
    planner.plan()
    planner.cell("Quantity", 1).fill("9")
    expect(planner.answer).to_contain_text("Out of date")
    planner.page.reload()
    expect(planner.answer).to_contain_text("Out of date")
    planner.cell("Quantity", 1).fill("8")
    expect(planner.answer).to_contain_text("Planned in")


def test_an_example_plans_itself_and_leaves_the_open_load_alone(planner):
    planner.paste("My crate|500|400|300\n")
    open_example(planner.page, "730 cartons")
    expect(planner.totals).to_contain_text("730 pieces")
    expect(planner.answer).to_contain_text("in one 40 ft high cube")
    planner.page.go_back()
    expect(planner.cell("Name", 1)).to_have_value("My crate")


def test_an_unknown_load_gives_a_new_one_and_says_so(planner):
    planner.page.goto("/loads/00000000-0000-4000-8000-000000000000/")
    expect(planner.notice).to_contain_text("That load was deleted")
    expect(planner.cell("Name", 1)).to_be_editable()


def test_pins_that_break_a_rule_are_named(planner, small_job):
    pin = {"item": "A", "x": 0, "y": 100, "z": 0, "width": 100, "height": 100, "length": 100}
    planner.open(small_job | {"pinned": [{"container": "C", "placements": [pin]}]})
    planner.button("Plan").click()
    expect(planner.page.locator(".problems")).to_contain_text("Pinned cargo: piece 1 (A)")
