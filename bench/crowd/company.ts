import { Api } from '../../test/support/api';
import { Audience } from '../server/audience';
import { serve } from '../server/installation';
import { Device } from '../support/device';
import { figure, report } from '../support/report';
import type { Stage } from '../support/stage';
import { foundCompany, type Colleague } from './sample-company';

const SIZES = process.env.PEOPLE ? [Number(process.env.PEOPLE)] : [200, 2_000];

export type Company = Awaited<ReturnType<typeof startCompany>>;

export interface Figure {
  value: number;
  unit: string;
  /** What it is to stay under in the larger company. */
  under?: number;
  /** What its growth is to stay under. The company grows ten times. */
  growthUnder?: number;
}

interface CompanyOptions {
  /** How many channels the owner is in, besides `general`. */
  ownChannels?: number;
}

/** A sample company on the production server: everyone is in `general`, and in four channels of about 16. */
async function startCompany(stage: Stage, size: number, { ownChannels = 30 }: CompanyOptions) {
  const dataDir = stage.folder();
  const founded = await foundCompany(dataDir, size, ownChannels);
  const server = await serve(stage, { dataDir, databaseUrl: undefined });
  const [owner, ...others] = founded.people as [Colleague, ...Colleague[]];

  const apiOf = ({ id, token }: Colleague) =>
    Object.assign(new Api(server.url), { id, cookie: `waypost_session=${token}` });
  const identityOf = async (person: Colleague) => ({
    link: await stage.link(server.port),
    account: apiOf(person),
    channelId: founded.general.id,
  });

  return {
    ...{ ...founded, stage, size, server, owner, others, apiOf, identityOf },

    /** Gives everyone but the owner a live socket. */
    async connect() {
      const audience = new Audience(server.port);
      stage.atEnd(() => audience.close());
      await audience.grow(others);
      return audience;
    },

    /** A browser that is installed and up to date, and shows `general`. */
    async openDevice(person = owner) {
      return Device.signIn(stage, await identityOf(person));
    },
  };
}

function reportGrowth(work: string, figures: Figure[]): void {
  const [small, large] = [figures[0]!, figures.at(-1)!];
  const { unit, under, growthUnder } = large;
  const growth = large.value === small.value ? 1 : large.value / small.value;
  const hasBoth = figures.length > 1;
  const targets = [
    ...(under ? [{ text: `under ${figure(under)} ${unit}`, holds: large.value < under }] : []),
    ...(growthUnder && hasBoth ? [{ text: `grows under ${growthUnder} ×`, holds: growth < growthUnder }] : []),
  ];
  report({
    work: `${work}, ${figure(SIZES.at(-1)!)} people`,
    measured: `${figure(large.value)} ${unit}`,
    reference: hasBoth ? `${SIZES[0]} people: ${figure(small.value)} ${unit}; grows ${figure(growth)} ×` : undefined,
    target: targets[0] && {
      text: targets.map(({ text }) => text).join(', '),
      holds: targets.every(({ holds }) => holds),
    },
  });
}

/**
 * Measures in a company of 200 and in one of 2,000, and reports each figure under its name, with its growth. The variable
 * `PEOPLE` picks one size.
 */
export async function atBothSizes(
  stage: Stage,
  measure: (company: Company) => Promise<Record<string, Figure>>,
  options: CompanyOptions = {},
): Promise<void> {
  const results: Record<string, Figure>[] = [];
  for (const size of SIZES)
    await stage.scene(async (scene) => void results.push(await measure(await startCompany(scene, size, options))));
  for (const work of Object.keys(results[0]!))
    reportGrowth(
      work,
      results.map((figures) => figures[work]!),
    );
}
