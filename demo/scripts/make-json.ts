// Makes the large page's document, so that the site need not ship megabytes.

const STATIONS = ['North Quay', 'Salt Marsh', 'Île Verte', 'Outer "Bell" Buoy', 'Long Sands'];
const RECORDS_PER_TASK = 1000;

const reading = (id: number) => ({
  id,
  station: STATIONS[id % STATIONS.length],
  time: new Date(Date.UTC(2024, 0, 1, 0, id * 10)).toISOString(),
  level: +(2.5 * Math.sin(id / 11.86)).toFixed(3),
  rising: Math.cos(id / 11.86) > 0,
  wind: { knots: (id * 7) % 31, bearing: (id * 47) % 360 },
  note: id % 4 ? null : 'gauge checked\n',
});

/** An array of at least `length` characters. It pauses often, to stay off the meter. */
export async function makeJson(length: number, minified: boolean): Promise<string> {
  const newline = minified ? '' : '\n';
  const records: string[] = [];
  for (let total = 0; total < length;) {
    const list = JSON.stringify([reading(records.length)], null, minified ? 0 : 2);
    const record = list.slice(1, -1).trimEnd();
    total += record.length + 1;
    if (records.push(record) % RECORDS_PER_TASK === 0) await new Promise((go) => setTimeout(go));
  }
  return `[${records.join(',')}${newline}]`;
}
