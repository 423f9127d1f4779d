"""The securing plan of one container."""

from engine.job import Job
from engine.plan import LoadedContainer
from engine.securing.bedding import beddings
from engine.securing.means import SecuringPlan


def securing_plan(job: Job, loaded: LoadedContainer) -> SecuringPlan:
    """Prescribed afresh, whatever `loaded.securing` holds. Without `transport`, only the beddings."""
    means = beddings(job, loaded)
    return SecuringPlan(means, effort=sum(each.effort for each in means))
