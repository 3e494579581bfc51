/** Joins a browser's page to a host: requests go out, and events come in, until it is disposed of. */
export async function attachHost(page, host) {
  const binding = await page.exposeFunction("sendToHost", (request) => host.execute(request));
  host.tell = (event) =>
    page
      .evaluate((each) => window.receiveFromHost?.(each), event)
      .catch((error) => {
        // An event may come as the page closes or reloads.
        if (!/closed|destroyed/.test(error.message)) throw error;
      });
  return {
    dispose() {
      host.tell = async () => undefined;
      return binding.dispose();
    },
  };
}

/** Calculates the workbook's TYAGI formulas with the functions that the page has registered. */
export function calculateFunctions(page, book) {
  return book.calculation.callFunctions((id, args) =>
    page.evaluate(
      async ([name, given]) => {
        try {
          return await window.worksheetFunctions[name](
            ...given.map((each) => (each === null || Array.isArray(each) ? each : [[each]])),
          );
        } catch (error) {
          return `${error.code} ${error.message}`;
        }
      },
      [id, args],
    ),
  );
}
