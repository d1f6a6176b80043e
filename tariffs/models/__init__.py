from tariffs.models.installation import Installation
from tariffs.models.sheet import Edit, Revision, Sheet, SourceDocument
from tariffs.models.utility import Membership, Utility

__all__ = ["Edit", "Installation", "Membership", "Revision", "Sheet", "SourceDocument", "Utility"]
