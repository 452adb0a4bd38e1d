const EXIT_CODES = `Exit codes:
  0  done
  1  a verdict is "failed", or with --strict "incomplete"
  2  bad input
  3  a fault in Soffit`;

export const OVERVIEW = `Soffit: design and analysis of concrete beams strengthened with bonded FRP.

Usage: soffit COMMAND [FILE] [OPTIONS]

Commands:
  design    The least FRP that reaches a target
  analyse   The capacity and checks of a given section
  member    The FRP for a whole member, with its drawing and cutting list
  batch     A schedule of beams from CSV or XLSX, one a row
  sweep     A grid of cases, or random samples, on every core
  serve     The site and the API. No other command opens a port

Without FILE, or with -, a command reads standard input.

Options:
  -h, --help      This help, or a command's own
  -v, --version   The version

Examples:
  soffit design --example > beam.json
  soffit design beam.json
  soffit batch beams.xlsx --output results.xlsx
  soffit sweep --preset flat-study
  soffit serve --port 8080

${EXIT_CODES}`;

const calculation = (name: string, does: string) => `${does}

Usage: soffit ${name} [FILE] [OPTIONS]

FILE is the JSON request that the API takes. Without it, or with -, standard input is read.

Options:
  --json      Print the whole result, as the API answers it
  --steps     Add the working to the summary
  --strict    Exit 1 also when a check could not be made
  --example   Print a request to start from

Examples:
  soffit ${name} --example > beam.json
  soffit ${name} beam.json --steps
  soffit ${name} --json < beam.json

${EXIT_CODES}`;

export const HELP = {
  design: calculation('design', 'The least FRP that reaches a target.'),
  analyse: calculation('analyse', 'The capacity and checks of a given section.'),
  member: `The FRP, wraps and clamps for a member of one span or many. Zones that are given are checked.

Usage: soffit member [FILE] [OPTIONS]

FILE is the JSON request that the API takes. Without it, or with -, standard input is read.

Options:
  --dxf FILE  Write the drawing
  --csv FILE  Write the cutting list
  --json      Print the whole result, as the API answers it
  --steps     Add the working to the summary
  --strict    Exit 1 also when a check could not be made
  --example   Print a request to start from

Examples:
  soffit member --example > floor.json
  soffit member floor.json --dxf floor.dxf --csv floor.csv

${EXIT_CODES}`,
  batch: `A schedule of beams, one a row: design where a row has a target, analysis where it has a thickness.

Usage: soffit batch [FILE] [OPTIONS]

FILE is CSV or XLSX, of any size. Without it, or with -, standard input is read.
The rows are printed as CSV, with their results added. Errors and the count of verdicts go to standard error.

Options:
  -o, --output FILE       Write to a .csv, .xlsx or .json file
  --format csv|xlsx|json  The format, where the output's name does not give it
  --json                  The same as --format json
  --strict                Exit 1 also when a check could not be made
  --template              Write a schedule with every column, to fill in
  --method METHOD         For rows that name none
  --product PRODUCT       For rows that describe no FRP
  --exposure EXPOSURE     For rows that name none
  --units SI|US           For the results, and for columns that name no unit
  --decimal point|comma   The decimal mark in a number such as 1,355
  --sheet NAME            The sheet to read, where several hold a schedule
  --columns FILE|JSON     What headers mean, as {"Breite": "section.width (cm)"}
  --encoding NAME         Of a CSV file in another code page, as windows-1250

Examples:
  soffit batch --template --output beams.xlsx
  soffit batch beams.xlsx --output results.xlsx
  soffit batch --method eurocode < beams.csv > results.csv

${EXIT_CODES}
A row with an error makes the code 2. The other rows still get their results.`,
  sweep: `A grid of cases, or random samples, on every core. Nothing is stored.

Usage: soffit sweep [FILE] [OPTIONS]

FILE is the JSON request that the API takes. Without it, or with -, standard input is read.
In its place, a sweep's link fetches that sweep's summary, and with --rows its rows.

Options:
  --json          Print the whole summary, as the API answers it
  --rows FILE     Write every case to a CSV file
  --threads N     Defaults to the number of cores
  --preset NAME   Run a ready-made sweep in place of FILE
  --example       Print a request to start from, or the preset's

Examples:
  soffit sweep --preset flat-study
  soffit sweep --example > sweep.json
  soffit sweep sweep.json --rows cases.csv

A sweep has no verdict: it exits 0 when done, 2 on bad input and 3 on a fault in Soffit.`,
  serve: `The site and the API on one port, with saved links and sweeps.

Usage: soffit serve [OPTIONS]

Options:
  --port PORT     Defaults to PORT, or 4321. 0 takes any free port
  --host HOST     Defaults to HOST, or 127.0.0.1
  --data FOLDER   Where links and sweeps are kept. Defaults to SOFFIT_DATA, or .soffit/data

Examples:
  soffit serve
  soffit serve --port 8080 --data ~/soffit`,
};
