// What a person hears. A flow names a fixture in `page/`, and starts on the
// button before it. Keys have their names in X. Outside a field or a menu, Down
// and Up move Orca's reading cursor, which is browse mode.
import { omits, says, saysOnce } from './expect.mjs';

const HINT = 'Kept for thirty days';

/** Orca's key for "where am I". */
const WHERE_AM_I = 'KP_Enter';

export const flows = [];

const flow = (name, fixture, run) => flows.push({ name, fixture, run });

flow('modal: is named, with a field first', 'fieldFirst', async ({ press }) => {
  says(await press('Tab', 'Return'), 'Edit profile', 'dialog', 'Nickname');
  says(await press('Tab'), 'Save');
  says(await press('Escape'), 'Open');
});

flow(
  'modal: is named, with a button first',
  'buttonFirst',
  async ({ press }) => {
    says(await press('Tab', 'Return'), 'Edit profile', 'dialog', 'Save');
    omits(await press('Down'), 'Finish');
    says(await press('Escape'), 'Open');
  },
);

flow(
  'modal: is named, from a menu item',
  'modalFromMenu',
  async ({ press }) => {
    says(await press('Tab', 'Return'), 'Change');
    says(await press('Return'), 'Edit profile', 'dialog', 'Nickname');
    says(await press('Escape'), 'Actions');
  },
);

flow('modal: a long one starts at its top', 'longModal', async ({ press }) => {
  const opening = await press('Tab', 'Return');
  says(opening, 'Terms of use');
  omits(opening, 'Accept push button');
  says(await press('Tab'), 'Accept');
});

flow(
  'modal: an alert dialog is described',
  'alertDialog',
  async ({ press }) => {
    const opening = await press('Tab', 'Return');
    says(opening, 'Delete the file?', 'It cannot be brought back', 'Keep');
  },
);

flow('confirm: reads its question', 'confirmation', async ({ press }) => {
  const opening = await press('Tab', 'Return');
  says(opening, 'Delete the file?', 'It cannot be brought back', 'Keep');
  says(await press('Escape'), 'Open');
});

for (const kind of ['output', 'status', 'alert'])
  flow(
    `message: ${kind} behind a modal`,
    `${kind}Behind`,
    async ({ press }) => {
      says(await press('Tab', 'Return', 'Return'), 'Changes saved');
    },
  );

flow('tooltip: is read once on focus', 'tooltip', async ({ press }) => {
  const speech = await press('Tab');
  says(speech, 'Archive');
  saysOnce(speech, HINT);
});

flow('tooltip: is read in browse mode', 'tooltip', async ({ press }) => {
  const speech = await press('Down');
  says(speech, 'Archive');
  saysOnce(speech, HINT);
});

flow(
  'tooltip: is read on a disabled button',
  'disabledTooltip',
  async ({ press }) => {
    const speech = await press('Down');
    says(speech, 'Archive', 'grayed');
    saysOnce(speech, HINT);
  },
);

flow('tooltip: Tab leaves its field', 'fieldTooltip', async ({ press }) => {
  says(await press('Tab'), 'Nickname');
  const leaving = await press('Tab');
  says(leaving, 'Save');
  omits(leaving, 'Nickname');
  says(await press(WHERE_AM_I), 'Save');
});

flow('menu: names its button and its items', 'menu', async ({ press }) => {
  says(await press('Tab'), 'Actions', 'menu');
  says(await press('Return'), 'Archive');
  const next = await press('Down');
  says(next, 'Pin', 'checked');
  omits(next, 'not checked');
  says(await press('Escape'), 'Actions');
});

flow(
  'menu: arrows stop on an aria-disabled item',
  'menu',
  async ({ press }) => {
    says(await press('Tab', 'Return', 'Down', 'Down'), 'Delete', 'grayed');
  },
);

flow('menu: says what is checked', 'choices', async ({ press }) => {
  says(await press('Tab', 'Return'), 'Watch', 'check', 'not checked');
  const ticked = await press('space');
  says(ticked, 'checked');
  omits(ticked, 'not checked');
  const chosen = await press('Down');
  says(chosen, 'Newest', 'radio', 'selected');
  omits(chosen, 'not selected');
  says(await press('Down'), 'Oldest', 'not selected');
});

flow('submenu: is entered and left', 'submenu', async ({ press }) => {
  says(await press('Tab', 'Return', 'Down'), 'Move to', 'menu');
  says(await press('Right'), 'Billing');
  says(await press('Down'), 'Support');
  says(await press('Left'), 'Move to');
});

flow(
  'context menu: opens from the keyboard',
  'contextMenu',
  async ({ press }) => {
    says(await press('Tab'), 'Report');
    says(await press('shift+F10'), 'menu', 'Archive');
    says(await press('Escape'), 'Report');
  },
);

flow('hover card: Tab goes into it', 'hoverCard', async ({ press, page }) => {
  const link = await press('Tab');
  says(link, 'Ada', 'link');
  omits(link, 'Follow');
  await page.waitForSelector('#follow');
  says(await press('Tab'), 'Follow');
  says(await press('Escape'), 'Ada');
});

flow(
  'popover: is named, and gives the focus back',
  'popover',
  async ({ press }) => {
    says(await press('Tab'), 'Share', 'collapsed');
    says(await press('Return'), 'Invite people', 'dialog', 'Email');
    says(await press('Escape'), 'Share');
  },
);
