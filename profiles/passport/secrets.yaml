name: passport_secrets
description: No metrics. Names the credentials in Passport modules that no other profile covers, so that recordings and trap logs leave them out.
auto: false
mib:
  - Nortel-Magellan-Passport-BaseSnmpMIB
  - Nortel-Magellan-Passport-IpMIB
  - Nortel-Magellan-Passport-MgmtInterfacesMIB
  - Nortel-Magellan-Passport-VcTesterMIB
  - Nortel-Magellan-Passport-GeneralVcInterfaceMIB
variants:
  - mib:
      - Nortel-MsCarrier-MscPassport-BaseSnmpMIB
      - Nortel-MsCarrier-MscPassport-IpMIB
      - Nortel-MsCarrier-MscPassport-MgmtInterfacesMIB
      - Nortel-MsCarrier-MscPassport-VcTesterMIB
    prefix: msc
    without: [gvcIfDcUserData]
secrets:
  - vrSnmpComCommunityString
  - vrSnmpPartyAuthPrivate
  - vrPpIpPortLogicalIfOspfIfAuthKey
  - vrIpOspfVirtIfAuthKey
  - acUserid # every table of an operator's account, whose index is the account's name
  - vctDcUserData
  - gvcIfDcUserData
