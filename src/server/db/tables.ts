import type { Kysely, SelectQueryBuilder } from 'kysely';
import type { AccountTables } from './account-tables';
import type { AdministrationTables } from './administration-tables';
import type { AuditTables } from './audit-tables';
import type { ChannelTables } from './channel-tables';
import type { FeedTables } from './feed-tables';
import type { GuestsTables } from './guests-tables';
import type { ImportTables } from './import-tables';
import type { IncomingTables } from './incoming-tables';
import type { InvitationTables } from './invitation-tables';
import type { MessageTables } from './message-tables';
import type { OrderTables } from './order-tables';
import type { OutgoingTables } from './outgoing-tables';
import type { ParcelTables } from './parcel-tables';
import type { RecordTables } from './record-tables';
import type { SecondFactorTables } from './second-factor-tables';
import type { SetUpTables } from './set-up-tables';
import type { SingleSignOnTables } from './single-sign-on-tables';

export type { UserRecord } from './account-tables';
export type { ChannelRecord, MembershipRecord } from './channel-tables';
export type { OperationRecord } from './feed-tables';
export type { FileRecord, FollowRecord, MessageRecord } from './message-tables';
export type { AnswerRecord, HoldingRecord, WordingRecord } from './order-tables';

export interface Tables
  extends
    AccountTables,
    AdministrationTables,
    AuditTables,
    ChannelTables,
    FeedTables,
    GuestsTables,
    ImportTables,
    IncomingTables,
    InvitationTables,
    MessageTables,
    OrderTables,
    OutgoingTables,
    ParcelTables,
    RecordTables,
    SecondFactorTables,
    SetUpTables,
    SingleSignOnTables {
  /** What belongs to the whole installation. */
  secrets: { name: string; value: string };
}

export type Database = Kysely<Tables>;

export type MessageQuery = SelectQueryBuilder<Tables, 'messages', object>;
