def test_the_page_words_a_fact_from_the_engines_catalogue(planner):
    said = planner.page.evaluate(
        """async () => {
            const { sentence } = (await import("/static/built/inspect.js")).messages;
            const units = { length: "mm", weight: "kg", shown: { length: "in", weight: "lb" } };
            return sentence("void_across", { length: 1914.6 }, units);
        }"""
    )

    assert said == "75.4 in across the width"
