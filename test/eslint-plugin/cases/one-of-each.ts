/** A script with one fault for each rule, all of which syntax shows and each with a suggestion. */
export const ONE_OF_EACH = `import { uniq, uniqBy } from 'lodash';

const kept = [];
for (const name of names) if (!kept.indexOf(name)) kept.push(name);
let tags = load();
uniq(tags);
use(kept.includes({ id: 1 }));
use(uniqBy(users, (user) => user.id && user.email));
use(uniq(users, 'id'));
use(uniqBy(points, (point) => [point.x, point.y]));
use([...new Set(names.map((id) => ({ id })))]);
use(new Set(names).length);
use(names.filter((name, index) => names.indexOf(name) === index));
`;
