"""Facts about Members and securities, shared by the calculators and the story."""

from typing import Literal

from nscc_conformance.oracle.models.base import Model

SecurityKind = Literal["equity", "corporate-bond", "municipal-bond", "unit-trust"]


class Security(Model):
    """A security. `security` is its id: any text, such as a CUSIP.

    `cleared`, `cns_eligible` and `id_net_listed` say which of NSCC's lists it is on.
    `depository_eligible` means that the depository moves it by book entry. `new_issue` is true on
    the first day of trading only. In a story, `in_reorganization` and `pending_buy_in` also follow
    from the story's own events, a reorganization from its announcement.
    """

    security: str
    kind: SecurityKind = "equity"
    cleared: bool = True
    cns_eligible: bool = True
    depository_eligible: bool = True
    id_net_listed: bool = True
    new_issue: bool = False
    ipo_tracked: bool = False
    in_reorganization: bool = False
    pending_buy_in: bool = False
    regulation_sho: bool = False
    exercise_privilege: bool = False
    foreign: bool = False

    @property
    def is_debt(self) -> bool:
        return self.kind in ("corporate-bond", "municipal-bond")


class Party(Model):
    """A firm or a bank. `member` is its id: any text but `NSCC`.

    `service_bureaus` are those that NSCC has authorized to act for it. `linked_agency_account`
    means an account at a clearing agency, other than the depository, that is linked to ACATS.
    `depository_instruction` is a standing instruction to have its deliveries outside CNS sent to
    the depository on file, and `withholds_acats_file` one to keep them off the ACATS files. Where
    both parties are `warehouse_participant`, an item that NSCC may enter there is entered.
    """

    member: str
    nscc_member: bool = True
    cns_eligible: bool = True
    depository_participant: bool = True
    broker_dealer: bool = True
    warehouse_participant: bool = False
    linked_agency_account: bool = False
    depository_instruction: bool = False
    withholds_acats_file: bool = False
    service_bureaus: tuple[str, ...] = ()
