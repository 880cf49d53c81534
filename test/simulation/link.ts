import * as z from 'zod/mini';
import { LiveFeedDocument, WatchPeopleDocument } from '@/browser/api/documents.generated';
import { createTransport } from '@/browser/api/transport';
import type { Bytes } from '@/domain/parcels/bytes';
import { liveEventSchema } from '@/domain/protocol/row-sets';
import { RequestError } from '@/engine/base/failures';
import type { TabPorts } from '@/engine/tab/ports';
import type { Witness } from './witness';
import type { World } from './world';

/** What lies between one device and the server. */
export class SimulatedLink {
  isUp = true;
  token = '';

  constructor(
    private world: World,
    private userId: string,
    private witness: Witness,
    private onAnswer: () => void,
  ) {}

  ports(isAlive: () => boolean): Pick<TabPorts, 'transport' | 'uploads' | 'openLive'> {
    const { server } = this.world;
    const carry = <Answer>(handle: () => Answer | Promise<Answer>) => this.#carry(handle, isAlive);
    return {
      transport: createTransport((document, variables, schema) => {
        const { token } = this;
        const { pull } = variables;
        const cut = pull && { pull: { ...pull, maxBytes: Math.min(pull.maxBytes, this.world.answerBytes) } };
        if (isAlive()) this.witness.requests.push(pull ? 'exchange' : `{${Object.keys(variables)}}`);
        return carry(() => server.request(token, document, { ...variables, ...cut })).then(
          (answer) => (this.onAnswer(), this.#received(schema.parse(answer))),
        );
      }),
      uploads: {
        create: () => carry(() => true),
        offsetOf: () => carry(() => null),
        append: (part) => carry(() => (server.storeFile(this.userId, { id: part.id, size: part.length }), part.length)),
        join: () => carry(() => {}),
      },
      openLive: (request, listener) => this.#openLive(request, listener, isAlive),
    };
  }

  /** A proxy's page may come in place of the answer. */
  post(parcel: Bytes, isAlive: () => boolean) {
    const { desk } = this.world.carriers!;
    return this.#carry(() => (this.#fault('captive portal') ? new Uint8Array(9) : desk.deliver(parcel)), isAlive);
  }

  #received<Answer>(answer: Answer) {
    this.witness.note(answer ?? {});
    if (answer?.waiting && answer.cursor < answer.head.seq) this.world.count('cut exchange');
    return answer;
  }

  #fault(name: string, weight = 1) {
    const happens = this.world.chance.happens(this.world.faultRate * weight);
    if (happens) this.world.count(name);
    return happens;
  }

  #latency() {
    return this.#fault('late') ? this.world.chance.below(15_000) : 5 + this.world.chance.below(80);
  }

  get #reachesServer() {
    return this.isUp && this.world.server.isUp;
  }

  #carry<Answer>(handle: () => Answer | Promise<Answer>, isAlive: () => boolean) {
    const { scheduler, chance } = this.world;
    return new Promise<Answer>((resolve, reject) => {
      if (!isAlive()) return;
      const fail = (observation = {}) => isAlive() && reject(new RequestError(observation));
      if (!this.#reachesServer) return void scheduler.after(20, fail);
      const cancelDeadline = scheduler.after(10_000, fail);
      const arrive = async () => (this.world.server.isUp ? handle() : Promise.reject(new RequestError({})));

      if (this.#fault('repeated')) scheduler.after(chance.below(60_000), () => arrive().catch(() => {}));
      if (this.#fault('lost request')) return;
      if (this.#fault('proxy error'))
        return void scheduler.after(20, () => fail({ status: chance.pick([500, 502, 503, 413]) }));
      scheduler.after(this.#latency(), async () => {
        const settle = await arrive().then(
          (answer) => () => resolve(answer),
          (error) => () => reject(error),
        );
        if (!this.#fault('lost answer', 2))
          scheduler.after(this.#latency(), () => this.isUp && isAlive() && (cancelDeadline(), settle()));
      });
    });
  }

  #openLive({ from, maxRows, connectedDigest }, listener, isAlive: () => boolean) {
    const { scheduler, server } = this.world;
    const { token } = this;
    this.witness.requests.push('socket');
    let isOpen = true;
    let hangUp = () => {};
    let [lastArrival, lastDeparture] = [0, 0];
    // A socket keeps its order, but can die unnoticed. A page that goes missing stands for a lost wake-up.
    const deliver = (run: () => void) => {
      lastArrival = Math.max(lastArrival, scheduler.now + this.#latency() / 4);
      scheduler.after(lastArrival - scheduler.now, () => (isOpen &&= this.isUp && isAlive()) && run());
    };
    const onEvent = (event: unknown) => {
      if (this.#fault('half-open socket', 0.1)) isOpen = false;
      if (event.people || !this.#fault('lost frame'))
        deliver(() => listener.onEvent(this.#received(liveEventSchema.parse(event))));
    };
    const socket = { onEvent, onEnd: () => deliver(listener.onEnd) };
    scheduler.after(this.#latency(), async () => {
      if (!isOpen || !this.#reachesServer) return deliver(listener.onEnd);
      hangUp = await server.listen(token, LiveFeedDocument, { from, max: maxRows, digest: connectedDigest }, socket);
    });
    // Where the socket is silent, the request is repeated over HTTP, and may still arrive on the socket afterwards.
    const ask = (document, variables, schema) =>
      new Promise((resolve, reject) => {
        const cancelDoubt = scheduler.after(
          2500,
          () => isAlive() && (this.#fault('broken socket', 5) ? reject(new RequestError({})) : resolve(null)),
        );
        if (!isOpen || !isAlive()) return;
        this.world.count('request on a socket');
        lastDeparture = Math.max(lastDeparture, scheduler.now + this.#latency());
        scheduler.after(lastDeparture - scheduler.now, async () => {
          if (!this.#reachesServer) return;
          const answer = await server.request(token, document, variables, socket).catch(() => null);
          if (this.#fault('socket died before its answer')) isOpen = false;
          deliver(() => (cancelDoubt(), resolve(answer && this.#received(schema.parse(answer)))));
        });
      });
    const { applyOperations, changes } = createTransport(ask);
    const watchPeople = async (userIds: string[]) =>
      (await ask(WatchPeopleDocument, { from, userIds }, z.boolean())) === true;
    const close = () => ((isOpen = false), scheduler.after(0, () => hangUp()));
    return { applyOperations, changes, watchPeople, signalTyping: () => {}, close };
  }
}
