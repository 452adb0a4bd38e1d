// Three jobs from a blank page, with no arithmetic.

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { answered, field, press, words } from './calculator.ts';
import { expectAccessible, PHONE, useSite } from './support.ts';

const site = useSite();
const follow = (page, name) => page.getByRole('link', { name, exact: true }).click();
const fill = async (page, fields) => {
  for (const [name, text] of Object.entries(fields)) await field(page, name).fill(text);
};

test('a US beam goes from its drawing, through advice and the tabs, to a report of two pages', async () => {
  const page = await site.open('/project/');
  await fill(page, { 'project.number': 'J-1042', 'project.firm': 'Example <b>Engineers</b>' });
  await follow(page, 'Start a beam');
  await field(page, 'drawing').fill(
    `14 x 26, 4-#8, 24'-6", 5000 psi, Grade 60, 1 1/2" cover, #4 @ 10", DL 1.3 klf, LL 1.8 klf`,
  );
  await page.keyboard.press('Enter');
  await answered(page, /ACI 440.*fails/);
  await page.getByText('4 bars of 1 in: 3.16 in²').waitFor();
  await page.getByText('Depth 23.5 in, inside stirrups of 0.5 in').waitFor();
  await page.getByRole('button', { name: /^Apply: Wrap the web/ }).click();
  // (1.2 × 1.3 + 1.6 × 1.8) × 24.5² / 8 is 333.1.
  await answered(page, /against 333\..*All \d+ checks pass/);
  await page.locator('svg text', { hasText: '4-#8' }).waitFor();
  await field(page, 'title').fill('B-7');
  await press(page, 'Add to the project');

  await follow(page, 'Check given FRP');
  await answered(page, /Carries .* against 333/);
  await follow(page, 'Member');
  await answered(page, /1 zone on the soffit.*333\.1/);
  await follow(page, 'Manual');
  await follow(page, 'Beam');
  await follow(page, 'Sweep');
  await answered(page, /21 designs/);
  await follow(page, 'Design');
  await answered(page, /against 333\..*All \d+ checks pass/);

  await page.evaluate(() => {
    window.print = () => {
      document.title = 'printing';
    };
  });
  await press(page, 'Short report');
  await expect.poll(() => page.title(), { timeout: 30_000 }).toBe('printing');
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  const report = await page.locator('.report').textContent();
  for (const part of ['Example <b>Engineers</b> · Job J-1042', 'B-7', '4-#8', 'Chief steps'])
    expect(report).toContain(part);
  expect((await page.pdf({ format: 'Letter' })).toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(2);

  await follow(page, 'Project');
  const [file] = await Promise.all([page.waitForEvent('download'), press(page, 'Export')]);
  const other = await site.open('/project/');
  await other
    .getByLabel('Import')
    .setInputFiles({ name: 'job.json', mimeType: 'application/json', buffer: readFileSync(await file.path()) });
  await other.getByText('job.json is open.').waitFor();
  await expectAccessible(other);
  await follow(other, 'B-7');
  await answered(other, /against 333\./);
});

test("a slab with T12@150 is designed on a phone, in a product of the user's own", async () => {
  const page = await site.open('/project/', { viewport: PHONE });
  await fill(page, {
    'product.name': 'Our strip',
    'product.modulus': '165 GPa',
    'product.strength': '2800',
    'product.plyThickness': '1.2',
    'product.stripWidth': '50',
  });
  await field(page, 'product.form').selectOption('strip');
  await press(page, 'Keep this product');
  await page.goto('/design/');
  await press(page, 'Blank');
  await field(page, 'section.shape').selectOption('slab');
  await field(page, 'frp.product').selectOption({ label: 'Our strip' });
  await fill(page, {
    'section.height': '200',
    'concrete.grade': 'C30',
    'steel.grade': 'B500B',
    'steel.layers.0.bars': 'T12@150',
    'steel.layers.0.cover': '25',
    'member.span': '4.5 m',
    'member.deadLoad': '6.5',
    'member.liveLoad': '10 kN/m²',
  });
  await page.getByText('"C30" is ambiguous').first().waitFor();
  await field(page, 'concrete.grade').fill('C30/37');
  // (1.35 × 6.5 + 1.5 × 10) × 4.5² / 8 is 60.18.
  await answered(page, /per metre of width.*Strips 50\s×\s1\.2.*against 60\.2/);
  await page.locator('svg text', { hasText: 'T12@150' }).waitFor();
  await page.getByRole('button', { name: /^Skip the inputs/ }).click();
  await expect.poll(async () => Math.abs((await page.locator('#results').boundingBox()).y)).toBeLessThan(100);
  await expectAccessible(page);
});

test('a German schedule is read by assigning its columns, mended, reloaded, saved and printed', async () => {
  const text =
    'Pos.;Breite [cm];Höhe [cm];Nutzhöhe [cm];Bewehrung;Beton;Betonstahl;Bügel;Lamelle;MEd [kNm]\nUZ1;30;60;54,5;3Ø20;C25/30;B500B;Ø10/20;Sika CarboDur S;260,5\nUZ2;30;60;64,5;3Ø20;C25;B500B;Ø10/20;Sika CarboDur S;240\n';
  const page = await site.open('/schedule/');
  const choose = async (name) => {
    await page.locator('input[type=file]').setInputFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(text) });
    await page.getByText(name, { exact: true }).waitFor();
    await field(page, 'method').selectOption('eurocode');
  };
  await choose('Unterzüge.csv');
  const fields = [
    'Name',
    'Width',
    'Height',
    'Steel depth',
    'Main bars',
    'Concrete grade',
    'Steel grade',
    'Stirrups',
    'Product',
  ];
  for (const [i, label] of fields.entries()) await field(page, `column.${i}`).selectOption({ label });
  const rows = page.locator('.schedule .beams tbody');
  await rows.filter({ hasText: /UZ1.*against 261/ }).waitFor();
  expect(await field(page, 'unit.1').inputValue()).toBe('cm');
  expect(await words(rows.last())).toMatch(/"C25" is ambiguous.*outside the section/);
  await rows.last().getByText('Mend').click();
  await rows.last().getByLabel('Beton', { exact: true }).fill('C25/30');
  await rows.last().getByLabel('Nutzhöhe [cm]').fill('54,5');
  await expectAccessible(page);
  await press(page, 'Calculate again');
  await rows.filter({ hasText: /UZ2.*against 240/ }).waitFor();

  await page.reload();
  await rows.filter({ hasText: /UZ2.*against 240/ }).waitFor();
  await press(page, 'Save and copy link');
  const colleague = await site.open(await page.locator('.saved-link').getAttribute('href'));
  await colleague.locator('.beams tbody', { hasText: /UZ2.*against 240/ }).waitFor();
  await expect
    .poll(
      async () => {
        await colleague.evaluate(() => dispatchEvent(new Event('beforeprint')));
        return colleague.locator('.report').allTextContents();
      },
      { timeout: 30_000 },
    )
    .toEqual([expect.stringMatching(/Breite \[cm\], Width in cm.*Bewehrung: 3Ø20/)]);
  await press(colleague, 'Edit a copy');
  await colleague.getByText('Close the file').waitFor();

  await choose('Next.csv');
  await rows.filter({ hasText: /UZ1.*against 261/ }).waitFor();
  await follow(page, 'Project');
  await page.getByRole('link', { name: 'Unterzüge.csv' }).waitFor();
});
