"""Prints the sun's azimuth and altitude in degrees, with no air, for each LAT,LON,ISO-TIME."""

import datetime
import math
import sys

import ephem

for argument in sys.argv[1:]:
    latitude, longitude, time = argument.split(",")
    observer = ephem.Observer()
    observer.lat, observer.lon, observer.pressure = latitude, longitude, 0
    moment = datetime.datetime.fromisoformat(time).astimezone(datetime.timezone.utc)
    epoch = datetime.datetime(1970, 1, 1, tzinfo=datetime.timezone.utc)
    # By the count of days, since PyEphem takes early dates to be Julian.
    observer.date = ephem.Date("1970/1/1") + (moment - epoch) / datetime.timedelta(days=1)
    sun = ephem.Sun(observer)
    print(math.degrees(sun.az), math.degrees(sun.alt))
