from tariffs.models.installation import Installation
from tariffs.models.sheet import Revision, Sheet
from tariffs.models.utility import Membership, Utility

__all__ = ["Installation", "Membership", "Revision", "Sheet", "Utility"]
