# Who the summary is written for.
audience: a colleague from another team
